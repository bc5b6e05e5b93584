package org.analab.dsl.picture;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.GridLayout;
import java.awt.RenderingHints;
import java.awt.Toolkit;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.swing.BorderFactory;
import javax.swing.ButtonGroup;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JRadioButton;
import javax.swing.JScrollPane;
import javax.swing.JSlider;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;

/** The program behind the window of {@code explore}. It holds only the controls: {@link Explorer} does the work. */
final class ExplorerWindow extends JPanel {
    private static final PrintStream EVENTS = new PrintStream(System.out, true, StandardCharsets.UTF_8);

    private final JFrame frame;
    private final JPanel controls = new JPanel(new GridLayout(0, 1, 0, 2));
    private final List<JComboBox<String>> menus = new ArrayList<>();
    private final List<JSlider> sliders = new ArrayList<>();
    private final List<JLabel> labels = new ArrayList<>();
    private final ButtonGroup actions = new ButtonGroup();
    private final JTextField value = new JTextField();
    private final JLabel pointer = label(" ");
    private final List<JTextArea> texts = List.of(text(2), text(13), text(5));
    private BufferedImage image = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB);
    private boolean settingControls;

    private ExplorerWindow(String title) {
        frame = new JFrame(title);
    }

    public static void main(String[] arguments) throws IOException {
        ExplorerWindow window = new ExplorerWindow(arguments[0]);
        EVENTS.write(Windows.READY);
        EVENTS.flush();
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(System.in))) {
            Map<String, List<String>> entries = new LinkedHashMap<>();
            for (int count = in.readInt(); count > 0; count--) {
                entries.put(in.readUTF(), texts(in));
            }
            while (true) {
                SwingUtilities.invokeLater(window.next(in, entries));
            }
        } finally {
            System.exit(0);
        }
    }

    private static List<String> texts(DataInputStream in) throws IOException {
        List<String> texts = new ArrayList<>();
        for (int count = in.readInt(); count > 0; count--) {
            texts.add(in.readUTF());
        }
        return texts;
    }

    /** Reads a message, and returns the work of showing it. */
    private Runnable next(DataInputStream in, Map<String, List<String>> entries) throws IOException {
        if (!in.readBoolean()) {
            String values = in.readUTF();
            return () -> pointer.setText(" " + values);
        }
        List<String> names = texts(in);
        List<String> written = texts(in);
        List<String> positions = texts(in);
        BufferedImage picture = new BufferedImage(in.readInt(), in.readInt(), BufferedImage.TYPE_INT_RGB);
        int[] pixels = ((DataBufferInt) picture.getRaster().getDataBuffer()).getData();
        byte[] bytes = new byte[Integer.BYTES * pixels.length];
        in.readFully(bytes);
        ByteBuffer.wrap(bytes).asIntBuffer().get(pixels);
        return () -> {
            image = picture;
            if (!frame.isVisible()) {
                open(entries, names.size());
            }
            IntStream.range(0, names.size()).forEach(k -> labels.get(k).setText(names.get(k)));
            for (int k = 0; k < written.size(); k++) {
                if (!texts.get(k).getText().equals(written.get(k))) {
                    texts.get(k).setText(written.get(k));
                    texts.get(k).setCaretPosition(0);
                }
            }
            set(positions);
            // At once, since a plain repaint would wait behind the events of a moving slider.
            paintImmediately(getVisibleRect());
        };
    }

    private void set(List<String> positions) {
        settingControls = true;
        for (int k = 0; k < positions.size(); k++) {
            if (k < menus.size()) {
                menus.get(k).setSelectedIndex(Integer.parseInt(positions.get(k)));
            } else {
                sliders.get(k - menus.size()).setValue(Integer.parseInt(positions.get(k)));
            }
        }
        settingControls = false;
    }

    private void tell(String event) {
        if (!settingControls) {
            EVENTS.println(event);
        }
    }

    private void open(Map<String, List<String>> entries, int sliderCount) {
        IntStream.range(0, sliderCount).forEach(this::addSlider);
        entries.forEach(this::addMenu);
        addRow(label("A click on the map will"), action("explain", "explain the place"));
        addRow(label(""), action("withhold", "withhold the station"));
        addRow(label(""), pair(action("plant", "plant"), value));
        listenToTheMouse();
        JPanel side = new JPanel(new BorderLayout(0, 6));
        side.setBorder(BorderFactory.createEmptyBorder(8, 8, 8, 8));
        JPanel top = new JPanel(new BorderLayout(0, 6));
        top.add(controls);
        top.add(titled("Cross-validation", texts.get(0)), BorderLayout.SOUTH);
        side.add(top, BorderLayout.NORTH);
        side.add(titled("Notes", texts.get(1)));
        side.add(titled("The lines that make this picture", texts.get(2)), BorderLayout.SOUTH);
        double room = Toolkit.getDefaultToolkit().getScreenSize().getWidth()
                - side.getPreferredSize().getWidth()
                - 40;
        double scale = Math.max(0.5, Math.min(1, room / image.getWidth()));
        setPreferredSize(new Dimension((int) (scale * image.getWidth()), (int) (scale * image.getHeight()) + 16));
        setBackground(Color.WHITE);
        frame.add(this);
        frame.add(side, BorderLayout.EAST);
        frame.add(pointer, BorderLayout.SOUTH);
        frame.getRootPane()
                .registerKeyboardAction(
                        event -> System.exit(0), KeyStroke.getKeyStroke("ESCAPE"), WHEN_IN_FOCUSED_WINDOW);
        frame.setDefaultCloseOperation(JFrame.EXIT_ON_CLOSE);
        frame.setLocationByPlatform(true);
        frame.pack();
        frame.setVisible(true);
    }

    private void addSlider(int number) {
        JSlider slider = new JSlider(-100, 100, 0);
        slider.addChangeListener(event -> tell("slide " + number + " " + slider.getValue()));
        sliders.add(slider);
        labels.add(label(""));
        addRow(labels.get(number), slider);
    }

    private void addMenu(String name, List<String> entries) {
        // With a space in front, Swing takes no entry for HTML.
        JComboBox<String> menu =
                new JComboBox<>(entries.stream().map(entry -> " " + entry).toArray(String[]::new));
        menu.setPrototypeDisplayValue("background");
        menu.addActionListener(event -> tell("choose " + name + " " + menu.getSelectedIndex()));
        menus.add(menu);
        if (entries.size() > 1) {
            addRow(label(name), menu);
        }
    }

    private JRadioButton action(String name, String text) {
        JRadioButton button = new JRadioButton(text, actions.getButtonCount() == 0);
        button.setActionCommand(name);
        actions.add(button);
        return button;
    }

    private void addRow(JComponent left, JComponent right) {
        controls.add(pair(left, right));
    }

    private static JPanel pair(JComponent left, JComponent right) {
        JPanel pair = new JPanel(new GridLayout(1, 2));
        pair.add(left);
        pair.add(right);
        return pair;
    }

    private static JLabel label(String text) {
        JLabel label = new JLabel();
        label.putClientProperty("html.disable", true);
        label.setText(text);
        return label;
    }

    private static JTextArea text(int rows) {
        JTextArea text = new JTextArea(rows, 76);
        text.setFont(new Font(Font.MONOSPACED, Font.PLAIN, 11));
        text.setEditable(false);
        text.setLineWrap(true);
        text.setWrapStyleWord(true);
        return text;
    }

    private static JScrollPane titled(String title, JTextArea text) {
        JScrollPane pane = new JScrollPane(text);
        pane.setBorder(BorderFactory.createTitledBorder(title));
        return pane;
    }

    private void listenToTheMouse() {
        MouseAdapter mouse = new MouseAdapter() {
            @Override
            public void mouseMoved(MouseEvent event) {
                tell("hover " + pixel(event));
            }

            @Override
            public void mousePressed(MouseEvent event) {
                tell("click " + actions.getSelection().getActionCommand() + " " + pixel(event) + " " + value.getText());
            }
        };
        addMouseListener(mouse);
        addMouseMotionListener(mouse);
    }

    private String pixel(MouseEvent event) {
        return event.getX() / scale() + " " + event.getY() / scale();
    }

    /** The picture shrinks to fit, and never grows. */
    private double scale() {
        return Math.min(1, Math.min(getWidth() / (double) image.getWidth(), getHeight() / (double) image.getHeight()));
    }

    @Override
    protected void paintComponent(Graphics g) {
        super.paintComponent(g);
        if (scale() < 1) {
            ((Graphics2D) g)
                    .setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        }
        g.drawImage(image, 0, 0, (int) (scale() * image.getWidth()), (int) (scale() * image.getHeight()), null);
    }
}
