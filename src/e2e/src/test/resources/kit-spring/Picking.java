package com.example;

import java.util.List;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;

@Controller
class Picking {
  public record Pick(Long owner, List<Integer> depots, String by, String email) {}

  @GetMapping("/pick")
  String show(Model model) {
    model.addAttribute(new Pick(1042L, List.of(2), "none", ""));
    return "pick";
  }

  @PostMapping("/pick")
  String refuse(Pick pick, BindingResult errors) {
    errors.rejectValue("owner", "wrong", "Bad owner.");
    return "pick";
  }
}
