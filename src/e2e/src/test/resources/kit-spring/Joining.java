package com.example;

import java.util.List;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.multipart.MultipartFile;

@Controller
class Joining {
  public record Join(
      String password,
      String town,
      String plan,
      List<String> topics,
      String about,
      MultipartFile photo) {}

  @GetMapping("/join")
  String show(Model model) {
    model.addAttribute(new Join("", "Brno", "free", List.of("a"), "<b>", null));
    return "join";
  }

  @PostMapping("/join")
  String refuse(Join join, BindingResult errors) {
    for (String field : List.of("password", "town", "plan", "topics", "about", "photo")) {
      errors.rejectValue(field, "wrong", "Bad " + field + ".");
    }
    return "join";
  }

  @GetMapping("/records")
  String records() {
    return "records";
  }
}
