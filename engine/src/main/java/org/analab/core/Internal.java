package org.analab.core;

import java.lang.annotation.Documented;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/**
 * Marks a member of a class that users hold, where the member is public only so that another package of Analab can
 * reach it. It may change in any release, and the shell does not offer it.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
public @interface Internal {}
