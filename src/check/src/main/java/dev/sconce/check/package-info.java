/**
 * Checks whole Thymeleaf templates against what an application or a site gives them. It serves
 * Sconce's own modules, and is not an API.
 */
@NullMarked
package dev.sconce.check;

import org.jspecify.annotations.NullMarked;
