/**
 * Describes the dialect and a project's components to editors, which then complete and explain
 * them. Start at {@link dev.sconce.thymeleaf.internal.editor.EditorFiles}.
 */
@NullMarked
package dev.sconce.thymeleaf.internal.editor;

import org.jspecify.annotations.NullMarked;
