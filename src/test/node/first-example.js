// The first example of docs/api.md, through a generated client. Arguments: its folder, site, password, SKU, photo.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const [folder, basePath, password, sku, photo] = process.argv.slice(2);
const client = createRequire(import.meta.url)(folder);

const basic = new client.Configuration({ basePath, username: 'admin', password });
const { token } = await new client.AccountsApi(basic).createToken({ tokenInput: { expiresInSeconds: 3600 } });
const bearer = new client.Configuration({ basePath, accessToken: token });
const products = new client.ProductsApi(bearer);

const { id } = await products.createProduct({
  productInput: { sku, name: 'Studio headphones', price: '199.00' },
});
const { salePrice } = await products.changeProduct({ id, productInput: { discountPercent: 10, version: 1 } });
const { files } = await new client.UploadsApi(bearer).uploadFiles({
  product: id,
  file: [new File([readFileSync(photo)], 'front.jpg')],
});
const picture = await new client.DownloadsApi(new client.Configuration({ basePath })).getRenditionRaw({
  id: files[0].id,
  name: 'front.jpg',
  w: 600,
});
const link = await new client.FilesApi(bearer).createShareLink({
  id: files[0].id,
  linkInput: { expiresInSeconds: 86400 },
});
console.log(salePrice, picture.raw.headers.get('Content-Type'), link.active);
