package vitrine.web.api;

import jakarta.json.JsonObject;
import vitrine.enquiry.PartsMatcher;
import vitrine.enquiry.Wish;
import vitrine.json.JsonFields;
import vitrine.json.Jsons;
import vitrine.web.routing.Access;
import vitrine.web.routing.RouteGroup;

/** Finds the products that a pasted parts list means. */
public final class MatchApi extends RouteGroup {
  public MatchApi(PartsMatcher matcher) {
    post(
        "/api/products/match",
        Access.ANYONE,
        x -> {
          String text = JsonFields.of(x.body().json(), "text").requiredText("text");
          x.reply()
              .send(
                  Jsons.object(
                      "lines",
                      matcher
                          .ofText(text, x.origin().client(), x.language().servedOn(x.site()))
                          .stream()
                          .map(MatchApi::json)
                          .toList()));
        });
  }

  private static JsonObject json(PartsMatcher.Match match) {
    return Jsons.object(
        "text",
        match.text(),
        "quantity",
        match.quantity() == Wish.UNKNOWN ? null : match.quantity(),
        "productId",
        match.productId(),
        "how",
        match.how(),
        "choices",
        match.choices());
  }
}
