/** How a word of the language is declared, and how its options are checked. Start at {@link Word}. */
package org.analab.dsl.word;
