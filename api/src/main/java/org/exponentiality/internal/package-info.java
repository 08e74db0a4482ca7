/** What the SDK's own modules may know of the API's values. */
@NullMarked
package org.exponentiality.internal;

import org.jspecify.annotations.NullMarked;
