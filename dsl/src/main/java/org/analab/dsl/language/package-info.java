/**
 * The words of the language. They are in Groovy, in classes that extend Vocabulary. Start at {@link Lexicon} and {@link
 * Vocabulary}.
 */
package org.analab.dsl.language;
