package dev.sconce.thymeleaf.internal.template;

import java.util.Set;

/** Distinguishes attributes that a component may forward from misspelt props. */
public final class HtmlAttributes {
  private static final Set<String> STANDARD =
      Set.copyOf(
          Attributes.words(
              """
              abbr accept accept-charset accesskey action allow allowfullscreen alt as async
              autocapitalize autocomplete autocorrect autofocus autoplay blocking capture charset
              checked cite class closedby cols colspan command commandfor content contenteditable
              controls coords crossorigin data datetime decoding default defer dir dirname disabled
              download draggable enctype enterkeyhint fetchpriority for form formaction formenctype
              formmethod formnovalidate formtarget headers height hidden high href hreflang
              http-equiv id inert inputmode integrity interestfor is ismap itemid itemprop itemref
              itemscope itemtype kind label lang list loading loop low max maxlength media method
              min minlength multiple muted name nonce novalidate open optimum part pattern ping
              placeholder playsinline popover popovertarget popovertargetaction poster preload
              readonly referrerpolicy rel required reversed role rows rowspan sandbox scope selected
              shape size sizes slot span spellcheck src srcdoc srclang srcset start step style
              tabindex target title translate type usemap value width wrap writingsuggestions
              fill focusable preserveaspectratio stroke transform viewbox xmlns
              """));

  private static final Set<String> THYMELEAF =
      Set.copyOf(
          Attributes.words(
              """
              assert attr attrappend attrprepend case classappend each fragment if inline object ref
              remove replace styleappend switch unless with
              """));

  private HtmlAttributes() {}

  /** Whether it is an HTML attribute, or one of the SVG attributes that icons use. */
  public static boolean isStandard(String name) {
    return STANDARD.contains(name) || name.startsWith("aria-") || name.startsWith("data-");
  }

  /** Whether it is an event handler, or looks like another tool's attribute: {@code hx-get}. */
  public static boolean isExtension(String name) {
    return name.startsWith("on") || !name.chars().allMatch(Character::isLetterOrDigit);
  }

  /** Whether {@code th:name} is a Thymeleaf instruction, rather than a way to set an attribute. */
  static boolean isThymeleafInstruction(String name) {
    return THYMELEAF.contains(name);
  }
}
