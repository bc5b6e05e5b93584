/** Self-contained HTML reports. Start at {@link Report}. */
package org.analab.report;
