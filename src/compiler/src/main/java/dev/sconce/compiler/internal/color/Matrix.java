package dev.sconce.compiler.internal.color;

/** A linear map between two colour spaces. The constants are those of CSS Color 4. */
record Matrix(Channels top, Channels middle, Channels bottom) {
  static final Matrix SRGB_TO_XYZ =
      new Matrix(
          new Channels(0.4123907993, 0.3575843394, 0.1804807884),
          new Channels(0.2126390059, 0.7151686788, 0.0721923154),
          new Channels(0.0193308187, 0.1191947798, 0.9505321522));
  static final Matrix P3_TO_XYZ =
      new Matrix(
          new Channels(0.4865709486, 0.2656676932, 0.1982172852),
          new Channels(0.2289745641, 0.6917385218, 0.0792869141),
          new Channels(0, 0.0451133819, 1.0439443689));
  static final Matrix D65_TO_D50 =
      new Matrix(
          new Channels(1.0479297925, 0.0229468706, -0.0501922663),
          new Channels(0.0296278088, 0.9904344268, -0.0170737991),
          new Channels(-0.0092430406, 0.0150551915, 0.7518742814));
  static final Matrix XYZ_TO_LMS =
      new Matrix(
          new Channels(0.819022438, 0.3619062601, -0.1288737815),
          new Channels(0.0329836539, 0.9292868616, 0.0361446664),
          new Channels(0.0481771894, 0.2642395318, 0.6335478285));
  static final Matrix LMS_TO_OKLAB =
      new Matrix(
          new Channels(0.2104542683, 0.7936177747, -0.004072043),
          new Channels(1.9779985324, -2.428592242, 0.4505937096),
          new Channels(0.0259040425, 0.7827717125, -0.808675755));

  Channels apply(Channels color) {
    return new Channels(top.dot(color), middle.dot(color), bottom.dot(color));
  }

  /** Applies the inverse of the matrix, by Cramer's rule. */
  Channels undo(Channels color) {
    return new Channels(
            withColumn(0, color).determinant(),
            withColumn(1, color).determinant(),
            withColumn(2, color).determinant())
        .map(each -> each / determinant());
  }

  private Matrix withColumn(int index, Channels column) {
    return new Matrix(
        top.with(index, column.first()),
        middle.with(index, column.second()),
        bottom.with(index, column.third()));
  }

  private double determinant() {
    return top.dot(
        new Channels(
            middle.second() * bottom.third() - middle.third() * bottom.second(),
            middle.third() * bottom.first() - middle.first() * bottom.third(),
            middle.first() * bottom.second() - middle.second() * bottom.first()));
  }
}
