package org.analab.dsl.picture;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.FileDialog;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.RenderingHints;
import java.awt.Toolkit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.swing.ImageIcon;
import javax.swing.JFrame;
import javax.swing.JMenu;
import javax.swing.JMenuBar;
import javax.swing.JMenuItem;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.KeyStroke;

/** The program behind a plot's window. It reads a PNG or a GIF from its input, and writes one byte once the window is up. */
final class Viewer extends JPanel {
    private final Image image;

    private Viewer(Image image) {
        this.image = image;
        Dimension screen = Toolkit.getDefaultToolkit().getScreenSize();
        double scale = Math.min(0.75, 0.85 * fitting(screen));
        setPreferredSize(new Dimension((int) (scale * image.getWidth(null)), (int) (scale * image.getHeight(null))));
        setBackground(Color.WHITE);
    }

    public static void main(String[] arguments) throws IOException {
        byte[] picture = System.in.readAllBytes();
        JFrame frame = new JFrame(arguments[0]);
        JMenu menu = new JMenu("File");
        menu.add(item("Save as...", "control S", () -> save(frame, picture, arguments[1])));
        menu.add(item("Close", "ESCAPE", () -> System.exit(0)));
        frame.setJMenuBar(new JMenuBar());
        frame.getJMenuBar().add(menu);
        frame.add(new Viewer(new ImageIcon(picture).getImage()));
        frame.setDefaultCloseOperation(JFrame.EXIT_ON_CLOSE);
        frame.setLocationByPlatform(true);
        frame.setAutoRequestFocus(false);
        frame.pack();
        frame.setVisible(true);
        System.out.write(Windows.READY);
        System.out.flush();
    }

    private static JMenuItem item(String text, String key, Runnable action) {
        JMenuItem item = new JMenuItem(text);
        item.setAccelerator(KeyStroke.getKeyStroke(key));
        item.addActionListener(event -> action.run());
        return item;
    }

    private static void save(JFrame frame, byte[] picture, String format) {
        FileDialog dialog = new FileDialog(frame, "Save as", FileDialog.SAVE);
        dialog.setFile("plot." + format);
        dialog.setVisible(true);
        try {
            if (dialog.getFile() != null) {
                Files.write(Path.of(dialog.getDirectory(), dialog.getFile()), picture);
            }
        } catch (IOException e) {
            JOptionPane.showMessageDialog(frame, "The picture could not be saved there. Choose another folder.");
        }
    }

    private double fitting(Dimension room) {
        return Math.min(room.getWidth() / image.getWidth(null), room.getHeight() / image.getHeight(null));
    }

    @Override
    protected void paintComponent(Graphics g) {
        super.paintComponent(g);
        int width = (int) (fitting(getSize()) * image.getWidth(null));
        int height = (int) (fitting(getSize()) * image.getHeight(null));
        ((Graphics2D) g).setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BICUBIC);
        g.drawImage(image, (getWidth() - width) / 2, (getHeight() - height) / 2, width, height, this);
    }
}
