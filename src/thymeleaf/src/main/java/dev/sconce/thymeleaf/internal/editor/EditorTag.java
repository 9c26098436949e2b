package dev.sconce.thymeleaf.internal.editor;

import java.util.List;

/**
 * An element as an editor offers it.
 *
 * @param description plain text
 */
record EditorTag(String name, String description, List<Attribute> attributes) {}
