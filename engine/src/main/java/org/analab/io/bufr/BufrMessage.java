package org.analab.io.bufr;

import java.util.List;

/** The headers of one message, and the place of its data among the bytes of the file. */
final class BufrMessage {
    /** The data category of vertical soundings. */
    private static final int SOUNDINGS = 2;

    final byte[] bytes;
    final int edition;
    /** The centre, the version of the WMO's tables, and that of the centre's own. */
    final List<Integer> tables;

    final boolean sounding;
    final int subsets;
    final boolean compressed;
    final int[] descriptors;
    final int dataStart;
    final int dataEnd;

    private final int end;

    /** The message from its "BUFR" to the byte after its "7777". */
    BufrMessage(byte[] bytes, int start, int end) {
        this.bytes = bytes;
        this.end = end - 4;
        edition = bytes[start + 7];
        boolean latest = edition == 4;
        int first = start + 8;
        int second = after(first, latest ? 22 : 17);
        if (bytes[first + 3] != 0) {
            throw new Undecodable("uses master table " + number(bytes, first + 3, 1) + ", and not that of meteorology");
        }
        int versions = first + (latest ? 13 : 10);
        int centre = edition == 3 ? number(bytes, first + 5, 1) : number(bytes, first + 4, 2);
        tables = List.of(centre, number(bytes, versions, 1), number(bytes, versions + 1, 1));
        int category = number(bytes, first + (latest ? 10 : 8), 1);
        if (category == 11) {
            throw new Undecodable("defines tables of its own, as NCEP's PrepBUFR does");
        }
        sounding = category == SOUNDINGS;
        int third = bytes[first + (latest ? 9 : 7)] < 0 ? after(second, 4) : second;
        int fourth = after(third, 7);
        subsets = number(bytes, third + 4, 2);
        compressed = (bytes[third + 6] & 0x40) != 0;
        descriptors = new int[(fourth - third - 7) / 2];
        for (int d = 0; d < descriptors.length; d++) {
            int packed = number(bytes, third + 7 + 2 * d, 2);
            descriptors[d] = 100_000 * (packed >> 14) + 1000 * ((packed >> 8) & 0x3f) + (packed & 0xff);
        }
        dataStart = fourth + 4;
        dataEnd = after(fourth, 4);
    }

    /** The start of the section after this one. */
    private int after(int section, int shortest) {
        int length = section + 3 <= end ? number(bytes, section, 3) : 0;
        if (length < shortest || length > end - section) {
            throw new Undecodable("is damaged: its sections do not fit its length");
        }
        return section + length;
    }

    static int number(byte[] bytes, int at, int length) {
        int number = 0;
        for (int i = 0; i < length; i++) {
            number = (number << 8) | (bytes[at + i] & 0xff);
        }
        return number;
    }
}
