package org.analab.io.bufr;

/** One message cannot be decoded. The reason continues the sentence "Message 7 ...". */
final class Undecodable extends RuntimeException {
    private static final long serialVersionUID = 1;

    Undecodable(String reason) {
        super(reason, null, false, false);
    }
}
