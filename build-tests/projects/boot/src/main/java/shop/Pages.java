package shop;

import jakarta.validation.Valid;
import jakarta.validation.constraints.Size;
import org.springframework.stereotype.Controller;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.ResponseBody;

@Controller
public class Pages {
  public record Order(@Size(min = 3, message = "{name.short}") String name, Integer count) {}

  private final Mailer mailer;

  Pages(Mailer mailer) {
    this.mailer = mailer;
  }

  @GetMapping("/titles")
  @ResponseBody
  String titles() {
    return L10n.title() + ", " + mailer.subject().join();
  }

  @GetMapping("/order")
  String order(@Valid @ModelAttribute("order") Order order, BindingResult errors) {
    return "order";
  }

  @GetMapping("/typed")
  @ResponseBody
  String typed() {
    return L10n.Apples.count(2500);
  }
}
