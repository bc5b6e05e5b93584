package org.analab.dsl.picture;

/** A console that shows pictures among its text, as a notebook does. */
public interface InlinePictures {
    /** The type is {@code image/png} or {@code image/gif}. */
    void show(String type, byte[] picture, String title);
}
