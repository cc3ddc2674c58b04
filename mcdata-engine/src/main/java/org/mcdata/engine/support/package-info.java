/** Small general things that know nothing of MCData, which every layer above the model may use. */
@NullMarked
package org.mcdata.engine.support;

import org.jspecify.annotations.NullMarked;
