package org.analab.plot.terminal;

import java.awt.Color;

/** The colours that a terminal can show. */
public enum TerminalColours {
    /** No control codes at all. */
    NONE,
    /** The 256 of xterm. */
    INDEXED,
    TRUE;

    String cell(char character, Color ink, Color ground) {
        return this == NONE
                ? String.valueOf(character)
                : "\u001b[38;" + code(ink) + ";48;" + code(ground) + "m" + character;
    }

    String reset() {
        return this == NONE ? "" : "\u001b[0m";
    }

    private String code(Color colour) {
        if (this == TRUE) {
            return "2;" + colour.getRed() + ";" + colour.getGreen() + ";" + colour.getBlue();
        }
        return "5;" + (16 + 36 * step(colour.getRed()) + 6 * step(colour.getGreen()) + step(colour.getBlue()));
    }

    /** The steps of xterm's colour cube are 0, 95, 135, 175, 215 and 255. */
    private static int step(int channel) {
        return channel < 48 ? 0 : Math.max(1, (channel - 35) / 40);
    }
}
