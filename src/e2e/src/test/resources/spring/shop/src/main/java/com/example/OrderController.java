package com.example;

import jakarta.validation.Valid;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.springframework.format.annotation.DateTimeFormat;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.InitBinder;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.multipart.MultipartFile;

@Controller
class OrderController {
  public static class Line {
    @Min(1)
    public int count = 2;
  }

  /** Its defaults are what an unticked box must undo. */
  public static class Order {
    @DateTimeFormat(pattern = "dd.MM.yyyy")
    public LocalDate due = LocalDate.of(2030, 4, 5);

    public List<@Valid Line> lines = new ArrayList<>(List.of(new Line(), new Line()));
    @NotBlank public String note = "Ring <twice>";
    public String code = "secret";
    @NotBlank public String town = "Bern";
    public MultipartFile drawing;

    @Min(1)
    public int floor = 1;

    public DayOfWeek day = DayOfWeek.FRIDAY;

    @Size(max = 1)
    public List<DayOfWeek> closed = new ArrayList<>(List.of(DayOfWeek.MONDAY));

    public boolean gift = true;
    @AssertTrue public boolean agreed = true;

    @Min(2)
    public int size = 2;
  }

  @InitBinder
  void bindFields(WebDataBinder binder) {
    binder.initDirectFieldAccess();
  }

  @ModelAttribute("days")
  List<DayOfWeek> days() {
    return List.of(DayOfWeek.MONDAY, DayOfWeek.FRIDAY);
  }

  @GetMapping("/order")
  String show(Order order) {
    return "order";
  }

  @GetMapping("/order/due")
  String due(Order order) {
    return "order :: due";
  }

  @PostMapping("/order")
  String save(@Valid Order order, BindingResult result, Model model) {
    if (!result.hasErrors()) {
      int count = order.lines.get(1).count;
      long bytes = order.drawing == null ? 0 : order.drawing.getSize();
      model.addAttribute(
          "saved",
          List.of(
              order.due,
              count,
              order.note,
              order.code,
              bytes,
              order.day,
              order.closed,
              order.gift));
    }
    return "order";
  }
}
