package org.analab.plot.drawing;

import java.awt.AWTError;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import org.analab.core.AnalabException;

/** Finds out early, and in plain words, whether this Java can draw. */
public final class Fonts {
    private Fonts() {}

    public static void require() {
        try {
            Graphics2D g = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
            Theme.centred(Theme.smooth(g), "0", Theme.TEXT, Theme.BLACK, 0, 0);
            g.dispose();
        } catch (AWTError e) {
            throw new AnalabException(
                    "Java cannot reach the display that DISPLAY names.",
                    "Plots need none: start Java with -Djava.awt.headless=true.",
                    e);
        } catch (InternalError | LinkageError | RuntimeException e) {
            throw new AnalabException(
                    "Plots need fonts, and Java found none on this machine.",
                    "Install them: 'apt install fontconfig fonts-dejavu-core' on Debian or Ubuntu, 'dnf install fontconfig"
                            + " dejavu-sans-fonts' on Fedora, or 'apk add fontconfig font-dejavu' on Alpine.",
                    e);
        }
    }
}
