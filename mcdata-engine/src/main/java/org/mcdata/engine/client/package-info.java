/**
 * The MCData client as a program sees it. Start at {@link org.mcdata.engine.client.McDataClient}.
 */
@NullMarked
package org.mcdata.engine.client;

import org.jspecify.annotations.NullMarked;
