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

  private Page page;

  @BeforeEach
  void open(Browser browser) {
    page = SITE.open(browser, JavaScript.ON);
  }

  /** For each row: its text, and the properties that are being animated. */
  private Reading.Text rows() {
    return page.readText(
        """
        [...rows.querySelectorAll("li")].map((row) => {
          const property = (one) => ["opacity", "translate", "transform"].find((name) => name in one.effect.getKeyframes()[0]);
          return [row.textContent, ...row.getAnimations().map(property)].join(" ");
        }).join(", ")
        """);
  }

  @InEveryEngine
  void theFirstRenderIsSkippedUnlessAskedFor() {
    rows().is("1, 2, 3");
    page.read("first.getAnimations().map((one) => one.effect.getTiming().duration)")
        .is(List.of(60_000L));
  }

  @InEveryEngine
  void anAppsRowsEnterGlideAndStayUntilTheyHaveLeft() {
    int top = page.box("#rows li").now().getY();
    page.submit("[value=next]");
    rows().is("1 opacity translate, 2 transform, 3 transform, 4 opacity translate");
    page.box("#rows li[inert]").satisfies(box -> assertThat(box.getY()).isCloseTo(top, within(2)));
    page.run(FINISH);
    page.awaitNo("#rows [inert]");
    rows().is("2, 3, 4");
    page.box("#rows li").satisfies(box -> assertThat(box.getY()).isEqualTo(top));
  }

  @InEveryEngine
  void aFartherGlideTakesLongerAndAnInterruptedOneEndsInPlace() {
    page.submit("[value=reverse]");
    rows().is("3 transform, 2, 1 transform");
    int distance = 2 * page.box("#rows li").now().getHeight();
    page.read("rows.getAnimations({subtree: true})[0].effect.getTiming().duration")
        .satisfies(
            duration ->
                assertThat(((Number) duration).doubleValue())
                    .isCloseTo(60_000 + distance * 0.5, within(1.0)));
    page.submit("[value=reverse]");
    page.run(FINISH);
    rows().is("1, 2, 3");
  }

  @InEveryEngine
  void anInterruptedEffectTurnsRoundWhereItIs() {
    assertThat(
            page.run(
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
            page.run(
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
    page.prefer("prefers-reduced-motion", "reduce").submit("[value=next]");
    rows().is("2, 3, 4");
  }
}
