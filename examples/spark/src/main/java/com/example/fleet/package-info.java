/** Screens a fleet on Spark. */
@NullMarked
package com.example.fleet;

import org.jspecify.annotations.NullMarked;
