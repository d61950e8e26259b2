package vitrine.oldaddress;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import org.jspecify.annotations.Nullable;
import vitrine.http.UrlText;
import vitrine.text.Text;

/** The stored form of {@link Redirect}. */
@Entity(name = "OldAddress")
@SuppressWarnings("UnusedVariable") // Some fields are read only by queries.
public class OldAddressRow {
  @Id private long id;
  private String addressKey = "";
  private String address = "";
  private String searchText = "";
  private String target = "";
  private @Nullable Long productId;

  protected OldAddressRow() {}

  OldAddressRow(long id) {
    this.id = id;
  }

  String key() {
    return addressKey;
  }

  void set(String from, String to) {
    addressKey = Address.of(from).key();
    address = from;
    target = to;
    searchText = Text.shorten(Text.fold(UrlText.decodePath(from + " " + to)), Address.MAX_LENGTH);
    productId = null;
  }

  void setProduct(String from, long product) {
    set(from, "/products/" + product);
    productId = product;
  }

  Redirect toRecord() {
    return new Redirect(id, address, target, productId == null ? 0 : productId);
  }
}
