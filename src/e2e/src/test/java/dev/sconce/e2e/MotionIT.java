package dev.sconce.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Animations here last a minute and are finished by hand, so that no test depends on time. */
@ExtendWith(Chromium.class)
class MotionIT {
  @RegisterExtension static final KitSite SITE = new KitSite();

  private static final String FINISH = "document.getAnimations().forEach((one) => one.finish());";

  private Visitor visitor;

  @BeforeEach
  void open(Browser browser) {
    visitor = SITE.open(browser, JavaScript.ON);
  }

  /** For each row: its text, and the properties that are being animated. */
  private Object rows() {
    return visitor.run(
        """
        const property = (one) => ["opacity", "translate", "transform"].find((name) => name in one.effect.getKeyframes()[0]);
        return [...rows.querySelectorAll("li")]
          .map((row) => [row.textContent, ...row.getAnimations().map(property)].join(" ")).join(", ");
        """);
  }

  @InEveryEngine
  void theFirstRenderIsSkippedUnlessAskedFor() {
    assertThat(rows()).isEqualTo("1, 2, 3");
    assertThat(
            visitor.run(
                "return first.getAnimations().map((one) => one.effect.getTiming().duration)"))
        .isEqualTo(List.of(60_000L));
  }

  @InEveryEngine
  void anAppsRowsEnterGlideAndStayUntilTheyHaveLeft() {
    int top = visitor.page().find("#rows li").getRect().getY();
    visitor.page().submit("[value=next]");
    assertThat(rows())
        .isEqualTo("1 opacity translate, 2 transform, 3 transform, 4 opacity translate");
    assertThat(visitor.page().find("#rows li[inert]").getRect().getY()).isCloseTo(top, within(2));
    visitor.run(FINISH);
    visitor.awaitNo("#rows [inert]");
    assertThat(rows()).isEqualTo("2, 3, 4");
    assertThat(visitor.page().find("#rows li").getRect().getY()).isEqualTo(top);
  }

  @InEveryEngine
  void aFartherGlideTakesLongerAndAnInterruptedOneEndsInPlace() {
    visitor.page().submit("[value=reverse]");
    assertThat(rows()).isEqualTo("3 transform, 2, 1 transform");
    int distance = 2 * visitor.page().find("#rows li").getRect().getHeight();
    Object duration =
        visitor.run("return rows.getAnimations({subtree: true})[0].effect.getTiming().duration");
    assertThat(((Number) duration).doubleValue()).isCloseTo(60_000 + distance * 0.5, within(1.0));
    visitor.page().submit("[value=reverse]");
    visitor.run(FINISH);
    assertThat(rows()).isEqualTo("1, 2, 3");
  }

  @InEveryEngine
  void anInterruptedEffectTurnsRoundWhereItIs() {
    assertThat(
            visitor.run(
                """
                motion.define("grow", [{scale: 0}, {scale: 1}]);
                const options = {effect: "fade grow", duration: 60000, delay: 1000, easing: "linear"};
                const left = motion.leave(box, options);
                box.getAnimations().forEach((one) => (one.currentTime = 16000));
                const entered = motion.enter(box, options);
                const {opacity, scale} = getComputedStyle(box);
                %s
                return [opacity, scale, await left, await entered, box.hidden, box.inert, box.getAnimations().length].join();
                """
                    .formatted(FINISH)))
        .isEqualTo("0.75,0.75,false,true,false,false,0");
  }

  @InEveryEngine
  void aModulesClassesHoldUntilTheirTransitionEnds() {
    assertThat(
            visitor.run(
                """
                const left = motion.leave(box, {leaveActive: "slow", leaveTo: "gone"});
                await new Promise(requestAnimationFrame);
                const states = [box.className, box.hidden];
                %1$s
                states.push(await left, box.className, box.hidden);
                const entered = motion.enter(box, {enterFrom: "gone", enterActive: "slow"});
                states.push(box.className, getComputedStyle(box).opacity);
                %1$s
                return [...states, await entered, box.className, box.hidden].join();
                """
                    .formatted(FINISH)))
        .isEqualTo("slow gone,false,true,,true,slow,0,true,,false");
  }

  @Test
  void nothingMovesWhereMotionIsReduced() {
    visitor.prefer("prefers-reduced-motion", "reduce").page().submit("[value=next]");
    assertThat(rows()).isEqualTo("2, 3, 4");
  }
}
