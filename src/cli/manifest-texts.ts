import type { Language } from "../language";

/** What the manifest shows to a user. The Arabic and the Persian are model-written. */
export const TEXTS = {
  description: {
    en: "Seismic and reinforced-concrete building design, with the working shown at every cell.",
    ar: "تصميم المباني لمقاومة الزلازل وتصميم الخرسانة المسلحة، مع إظهار خطوات الحساب عند كل خلية.",
    fa: "طراحی لرزه‌ای و بتن‌آرمهٔ ساختمان، با نمایش روند محاسبه در هر سلول.",
  },
  group: { en: "Seismic design", ar: "التصميم الزلزالي", fa: "طراحی لرزه‌ای" },
  paneTip: {
    en: "Open the Shearline pane: templates, worked examples and functions.",
    ar: "افتح لوحة Shearline: القوالب والأمثلة المحلولة والدوال.",
    fa: "پنل Shearline را باز کنید: الگوها، مثال‌های حل‌شده و تابع‌ها.",
  },
  functionsTip: {
    en: "Start the Shearline functions that have this prefix.",
    ar: "شغّل دوال Shearline التي تبدأ بهذه البادئة.",
    fa: "تابع‌های Shearline با این پیشوند را راه‌اندازی کنید.",
  },
} satisfies Record<string, Record<Language, string>>;
