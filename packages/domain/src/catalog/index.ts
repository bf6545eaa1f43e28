import { defineModule } from "facet-graphql";
import { awsPriceList } from "./aws/awsPriceList.js";
import { Offer } from "./Offer.js";
import { Price } from "./Price.js";
import { Product } from "./Product.js";
import { ProductFamily } from "./ProductFamily.js";

export const catalog = defineModule({
  name: "catalog",
  models: [ProductFamily, Product, Offer, Price],
  importFormats: [awsPriceList],
});
