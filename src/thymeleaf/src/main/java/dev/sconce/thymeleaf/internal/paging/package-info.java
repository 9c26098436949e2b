/** The links of a paged and sorted list, from the request and from Spring Data's objects. */
@NullMarked
package dev.sconce.thymeleaf.internal.paging;

import org.jspecify.annotations.NullMarked;
