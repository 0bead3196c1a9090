// The entry point of the pane inside Excel.
import { createRoot } from "react-dom/client";
import { ExcelWorkbook } from "../hosts/excel/workbook";
import { t } from "../language";
import { hostOf } from "./host";
import { startLanguage } from "./language";
import { Pane } from "./pane";

void Office.onReady(async ({ host, platform }) => {
  await startLanguage(Office.context?.displayLanguage ?? navigator.language);
  const root = createRoot(document.getElementById("pane")!);
  if (host !== Office.HostType.Excel) {
    root.render(
      <p>
        {t("This page is the task pane for Excel.")} <a href="index.html">{t("Open the browser workbook")}</a>
      </p>,
    );
    return;
  }
  const workbook = new ExcelWorkbook();
  root.render(<Pane host={hostOf(`Excel ${platform} ${Office.context.diagnostics?.version}`, workbook, workbook)} />);
});
