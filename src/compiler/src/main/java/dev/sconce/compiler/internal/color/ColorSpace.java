package dev.sconce.compiler.internal.color;

import static java.util.Objects.requireNonNull;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The colour spaces, each defined in terms of another. RGB, HSL and HWB count from 0 to 1. */
enum ColorSpace {
  XYZ(null),
  XYZ_D50(XYZ),
  LAB(XYZ_D50),
  LCH(LAB),
  OKLAB(XYZ),
  OKLCH(OKLAB),
  DISPLAY_P3(XYZ),
  SRGB_LINEAR(XYZ),
  SRGB(SRGB_LINEAR),
  HSL(SRGB),
  HWB(SRGB);

  private static final Channels D50_WHITE = new Channels(0.9642956764, 1, 0.8251046025);
  private static final double LAB_EPSILON = 216.0 / 24389;
  private static final double LAB_KAPPA = 24389.0 / 27;

  /** Channels closer than this differ only by rounding, so the colour is a grey and has no hue. */
  private static final double GREY = 1e-5;

  private final @Nullable ColorSpace base;

  ColorSpace(@Nullable ColorSpace base) {
    this.base = base;
  }

  /** The space that CSS calls by this name, or null if it is none of these. */
  static @Nullable ColorSpace named(String name) {
    for (ColorSpace space : values()) {
      if (space.name().toLowerCase(Locale.ROOT).replace('_', '-').equals(name)) {
        return space;
      }
    }
    return name.equals("xyz-d65") ? XYZ : null;
  }

  /** The index of the hue channel, or -1 if the space has none. */
  int hueIndex() {
    return switch (this) {
      case HSL, HWB -> 0;
      case LCH, OKLCH -> 2;
      default -> -1;
    };
  }

  /** The same colour in another space, where a grey's hue is NaN. */
  Channels convert(Channels color, ColorSpace target) {
    if (this == target) {
      return color;
    }
    Channels known = color.map(each -> Double.isNaN(each) ? 0 : each);
    return target.isBasedOn(this)
        ? target.fromBase(convert(known, requireNonNull(target.base)))
        : requireNonNull(base).convert(toBase(known), target);
  }

  private boolean isBasedOn(ColorSpace other) {
    return base != null && (base == other || base.isBasedOn(other));
  }

  private Channels toBase(Channels color) {
    return switch (this) {
      case XYZ -> color;
      case XYZ_D50 -> Matrix.D65_TO_D50.undo(color);
      case LAB -> labToXyz(color);
      case LCH, OKLCH -> {
        double hue = Math.toRadians(color.third());
        yield color.with(1, color.second() * Math.cos(hue)).with(2, color.second() * Math.sin(hue));
      }
      case OKLAB -> Matrix.XYZ_TO_LMS.undo(Matrix.LMS_TO_OKLAB.undo(color).map(x -> x * x * x));
      case DISPLAY_P3 -> Matrix.P3_TO_XYZ.apply(color.map(ColorSpace::linear));
      case SRGB_LINEAR -> Matrix.SRGB_TO_XYZ.apply(color);
      case SRGB -> color.map(ColorSpace::linear);
      case HSL -> {
        double chroma = 2 * color.second() * Math.min(color.third(), 1 - color.third());
        yield pureHue(color.first()).map(each -> color.third() + (each - 0.5) * chroma);
      }
      case HWB -> {
        double grey = color.second() + color.third();
        yield pureHue(color.first())
            .map(each -> grey >= 1 ? color.second() / grey : each * (1 - grey) + color.second());
      }
    };
  }

  private Channels fromBase(Channels color) {
    return switch (this) {
      case XYZ -> color;
      case XYZ_D50 -> Matrix.D65_TO_D50.apply(color);
      case LAB -> xyzToLab(color);
      case LCH, OKLCH -> {
        double chroma = Math.hypot(color.second(), color.third());
        double hue = Math.toDegrees(Math.atan2(color.third(), color.second()));
        boolean grey = chroma < (this == LCH ? 100 * GREY : GREY);
        yield new Channels(color.first(), chroma, grey ? Double.NaN : hue);
      }
      case OKLAB -> Matrix.LMS_TO_OKLAB.apply(Matrix.XYZ_TO_LMS.apply(color).map(Math::cbrt));
      case DISPLAY_P3 -> Matrix.P3_TO_XYZ.undo(color).map(ColorSpace::gamma);
      case SRGB_LINEAR -> Matrix.SRGB_TO_XYZ.undo(color);
      case SRGB -> color.map(ColorSpace::gamma);
      case HSL -> {
        double light = (color.min() + color.max()) / 2;
        double hue = hue(color);
        double saturation =
            Double.isNaN(hue) ? 0 : (color.max() - light) / Math.min(light, 1 - light);
        yield new Channels(saturation < 0 ? hue + 180 : hue, Math.abs(saturation), light);
      }
      case HWB -> new Channels(hue(color), color.min(), 1 - color.max());
    };
  }

  private static double linear(double gamma) {
    double size = Math.abs(gamma);
    return Math.copySign(
        size <= 0.04045 ? size / 12.92 : Math.pow((size + 0.055) / 1.055, 2.4), gamma);
  }

  private static double gamma(double linear) {
    double size = Math.abs(linear);
    return Math.copySign(
        size <= 0.0031308 ? size * 12.92 : 1.055 * Math.pow(size, 1 / 2.4) - 0.055, linear);
  }

  /**
   * The fully saturated RGB of a hue: each channel fades out from 60 to 120 degrees off its own.
   */
  private static Channels pureHue(double hue) {
    return new Channels(0, 120, 240)
        .map(own -> 2 - Math.abs(Math.IEEEremainder(hue - own, 360)) / 60)
        .map(each -> Math.max(0, Math.min(1, each)));
  }

  private static double hue(Channels rgb) {
    double range = rgb.max() - rgb.min();
    int top = rgb.max() == rgb.first() ? 0 : rgb.max() == rgb.second() ? 1 : 2;
    double offset = rgb.get((top + 1) % 3) - rgb.get((top + 2) % 3);
    return range < GREY ? Double.NaN : 120 * top + 60 * offset / range;
  }

  private static Channels labToXyz(Channels lab) {
    double y = (lab.first() + 16) / 116;
    Channels ratios =
        new Channels(y + lab.second() / 500, y, y - lab.third() / 200)
            .map(f -> f * f * f > LAB_EPSILON ? f * f * f : (116 * f - 16) / LAB_KAPPA);
    return new Channels(
        ratios.first() * D50_WHITE.first(), ratios.second(), ratios.third() * D50_WHITE.third());
  }

  private static Channels xyzToLab(Channels xyz) {
    Channels f =
        new Channels(xyz.first() / D50_WHITE.first(), xyz.second(), xyz.third() / D50_WHITE.third())
            .map(each -> each > LAB_EPSILON ? Math.cbrt(each) : (LAB_KAPPA * each + 16) / 116);
    return new Channels(
        116 * f.second() - 16, 500 * (f.first() - f.second()), 200 * (f.second() - f.third()));
  }
}
