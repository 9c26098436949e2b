/** What an application gives its templates: models, beans, messages and paths. Not an API. */
@NullMarked
package dev.sconce.check.internal.model;

import org.jspecify.annotations.NullMarked;
