package dev.sconce.generator.internal.image;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Erases the GPS directory from Exif data, which has the structure of a TIFF file. Nothing else
 * moves, so every offset stays valid.
 */
final class ExifLocation {
  private static final int GPS_DIRECTORY = 0x8825;

  /** The Exif directory, and the directories of further images. */
  private static final Set<Integer> OTHER_DIRECTORIES = Set.of(0x8769, 0x014A);

  /** The latitude and longitude of the camera and of its subject, and the name of the area. */
  private static final Set<Integer> PLACE_TAGS = Set.of(2, 4, 20, 22, 28);

  /** The size of one value, by the number of its type. */
  private static final List<Integer> TYPE_SIZES =
      List.of(0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 0, 0, 8, 8, 8);

  private static final int MAX_VALUE_BYTES = 4096;
  private static final int MAX_GPS_FIELDS = 256;
  private static final String DAMAGED = "its Exif data is damaged";

  private final ByteBuffer tiff;
  private final int base;
  private final Erasure erasure;

  /** The sizes of an offset, of a directory's count and of a field, which are larger in BigTIFF. */
  private final int offsetSize;

  private final int countSize;
  private final int fieldSize;

  private ExifLocation(ByteBuffer file, int start, int end, Erasure erasure) {
    tiff = file.slice(start, end - start);
    tiff.order(file.get(start) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    base = start;
    this.erasure = erasure;
    boolean big = number(2, 2) == '+';
    offsetSize = big ? 8 : 4;
    countSize = big ? 8 : 2;
    fieldSize = 4 + 2 * offsetSize;
  }

  static boolean startsAt(ByteBuffer file, int at) {
    return ImageBytes.has(file, at, "II*\0")
        || ImageBytes.has(file, at, "MM\0*")
        || ImageBytes.has(file, at, "II+\0\b\0\0\0")
        || ImageBytes.has(file, at, "MM\0+\0\b\0\0");
  }

  /** Searches the Exif data that {@link #startsAt} an offset. */
  static void erase(ByteBuffer file, int start, Erasure erasure) {
    new ExifLocation(file, start, end(file, start), erasure).search();
  }

  /** The end of the JPEG segment or WebP chunk, beyond which a damaged offset must not lead. */
  private static int end(ByteBuffer file, int start) {
    int data = ImageBytes.has(file, start - 6, "Exif\0\0") ? start - 6 : start;
    long end = file.limit();
    if (ImageBytes.has(file, data - 4, "\u00FF\u00E1")) {
      end = data - 2L + file.getChar(data - 2);
    } else if (ImageBytes.has(file, data - 8, "EXIF")) {
      end = data + Integer.toUnsignedLong(Integer.reverseBytes(file.getInt(data - 4)));
    }
    return (int) Math.max(start, Math.min(end, file.limit()));
  }

  private void search() {
    Set<Long> seen = new HashSet<>();
    Deque<Long> waiting = new ArrayDeque<>(List.of(number(offsetSize, offsetSize)));
    // Directories do not overlap, so there is no room for more fields than this.
    long fieldsLeft = tiff.limit() / fieldSize;
    while (!waiting.isEmpty() && fieldsLeft > 0) {
      long directory = waiting.pop();
      if (directory < 8 || !fits(directory, countSize) || !seen.add(directory)) {
        continue;
      }
      int end = endOfFields((int) directory);
      for (int field = (int) directory + countSize; field < end; field += fieldSize) {
        fieldsLeft--;
        int tag = (int) number(field, 2);
        if (tag == GPS_DIRECTORY && isOffset(field)) {
          eraseGps((int) directory, field, end);
        } else if (OTHER_DIRECTORIES.contains(tag) && isOffset(field)) {
          waiting.add(offset(field));
        }
      }
      waiting.add(number(end, offsetSize));
    }
  }

  private void eraseGps(int parent, int pointer, int endOfParent) {
    long gps = offset(pointer);
    if (gps == 0) {
      return;
    }
    int parentEnd = Math.min(tiff.limit(), endOfParent + offsetSize);
    long count = number(gps, countSize);
    if (count < 0
        || count > MAX_GPS_FIELDS
        || !isApart(gps, countSize + count * fieldSize, parent, endOfParent)) {
      erasure.obstacle = DAMAGED;
      return;
    }
    int end = endOfFields((int) gps);
    for (int field = (int) gps + countSize; field < end; field += fieldSize) {
      eraseValue(field, parent, parentEnd);
    }
    erasure.fill(base + (int) gps, base + end, '\0');

    // The parent loses its field for the directory, and the later fields move up.
    ByteBuffer shorter = ByteBuffer.allocate(parentEnd - parent).order(tiff.order());
    shorter.put(tiff.slice(parent, pointer - parent));
    shorter.put(tiff.slice(pointer + fieldSize, parentEnd - pointer - fieldSize));
    if (countSize == 2) {
      shorter.putShort(0, (short) (shorter.getShort(0) - 1));
    } else {
      shorter.putLong(0, shorter.getLong(0) - 1);
    }
    erasure.replace(base + parent, base + parentEnd, shorter.array());
  }

  private void eraseValue(int field, int parent, int parentEnd) {
    int type = (int) number(field + 2L, 2);
    long size =
        (type < TYPE_SIZES.size() ? TYPE_SIZES.get(type) : 0) * number(field + 4L, offsetSize);
    boolean isPlace = PLACE_TAGS.contains((int) number(field, 2));
    if (size >= 0 && size <= offsetSize) {
      erasure.hasLocation |= isPlace && size > 0 && !isEmpty(field + 4 + offsetSize, size, type);
    } else if (size <= MAX_VALUE_BYTES && isApart(offset(field), size, parent, parentEnd)) {
      int value = (int) offset(field);
      erasure.hasLocation |= isPlace && !isEmpty(value, size, type);
      erasure.fill(base + value, base + value + (int) size, '\0');
    } else if (isPlace) {
      erasure.obstacle = DAMAGED;
    }
  }

  /** Whether a value is all zeros. The denominators of fractions do not count. */
  private boolean isEmpty(int value, long size, int type) {
    boolean fractions = type == 5 || type == 10;
    for (int i = 0; i < size; i++) {
      if (tiff.get(value + i) != 0 && !(fractions && i % 8 >= 4)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Whether a range lies in the data, and clear of the header and of a directory that must stay.
   */
  private boolean isApart(long start, long size, int directory, int directoryEnd) {
    return start >= 8 && fits(start, size) && (start + size <= directory || start >= directoryEnd);
  }

  private boolean isOffset(int field) {
    long type = number(field + 2L, 2);
    return (type == 4 || type == 9 || type == 13 || type == 16 || type == 18)
        && number(field + 4L, offsetSize) == 1;
  }

  private long offset(int field) {
    long type = number(field + 2L, 2);
    boolean narrow = isOffset(field) && type < 16;
    return number(field + 4L + offsetSize, narrow ? 4 : offsetSize);
  }

  /** The end of the last field of a directory that is wholly in the data. */
  private int endOfFields(int directory) {
    int first = directory + countSize;
    long count = Math.min(number(directory, countSize), (tiff.limit() - first) / fieldSize);
    return first + (int) Math.max(0, count) * fieldSize;
  }

  private boolean fits(long start, long size) {
    return start >= 0 && size >= 0 && start <= tiff.limit() - size;
  }

  /** An unsigned number; -1 if it is outside the data. */
  private long number(long at, int size) {
    if (!fits(at, size)) {
      return -1;
    }
    return switch (size) {
      case 2 -> tiff.getChar((int) at);
      case 4 -> Integer.toUnsignedLong(tiff.getInt((int) at));
      default -> tiff.getLong((int) at);
    };
  }
}
