import { render } from "preact";
import { Client } from "./client.js";
import { App } from "./ui/app.js";
import "./style.css";

const root = document.getElementById("app") ?? document.body;
const client = new Client();

client.call("catalogue").then(
  (catalogue) => render(<App client={client} catalogue={catalogue} />, root),
  (error: unknown) =>
    render(<p role="alert">{String(error)}. The page must be served over HTTP, and not opened as a file.</p>, root),
);
