/** The properties that every test method inherits. */
@NullMarked
package org.exponentiality.contract;

import org.jspecify.annotations.NullMarked;
