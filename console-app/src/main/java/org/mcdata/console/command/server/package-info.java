/**
 * Running a server and looking after its data: {@code serve}, {@code backup}, {@code restore} and
 * {@code journal}.
 */
@NullMarked
package org.mcdata.console.command.server;

import org.jspecify.annotations.NullMarked;
