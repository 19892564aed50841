/** How Laravel picks a segment where no condition matches. It has the shape of a parsed `Plural-Forms`. */
export interface LaravelPluralRule {
  nplurals: number;
  index(n: number): number;
}

const within = (n: number, from: number, to: number): boolean => n >= from && n <= to;
const endsInOne = (n: number): boolean => n % 10 === 1 && n % 100 !== 11;
const endsInFew = (n: number): boolean => within(n % 10, 2, 4) && !within(n % 100, 12, 14);
const is = (value: number) => (n: number) => n === value;

/** A rule from the tests for each form but the last. */
function rule(...tests: ((n: number) => boolean)[]): LaravelPluralRule {
  return {
    nplurals: tests.length + 1,
    index(n) {
      const found = tests.findIndex((test) => test(n));
      return found < 0 ? tests.length : found;
    },
  };
}

const oneForm = rule();

/** Each language is followed by the only regions that Laravel knows it with. */
const table: [locales: string, rule: LaravelPluralRule][] = [
  [
    'az_AZ bo_CN_IN dz_BT id_ID ja_JP jv ka_GE km_KH kn_IN ko_KR ms_MY th_TH tr_CY_TR vi_VN ' +
      'zh_CN_HK_SG_TW',
    oneForm,
  ],
  [
    'af_ZA bg_BG bn_BD_IN ca_AD_ES_FR_IT da_DK de_AT_BE_CH_DE_LI_LU el_CY_GR ' +
      'en_AG_AU_BW_CA_DK_GB_HK_IE_IN_NG_NZ_PH_SG_US_ZA_ZM_ZW eo_US ' +
      'es_AR_BO_CL_CO_CR_CU_DO_EC_ES_GT_HN_MX_NI_PA_PE_PR_PY_SV_US_UY_VE et_EE eu_ES_FR fa_IR fi_FI fo_FO' +
      ' fur_IT fy_DE_NL gl_ES gu_IN ha_NG he_IL hu_HU is_IS it_CH_IT ku_TR lb_LU ml_IN mn_MN mr_IN nah ' +
      'nb_NO ne_NP nl_AW_BE_NL nn_NO no om_ET_KE or_IN pa_IN_PK pap_AN_AW_CW ps_AF pt_BR_PT ' +
      'so_DJ_ET_KE_SO sq_AL_MK sv_FI_SE sw_KE_TZ ta_IN_LK te_IN tk_TM ur_IN_PK zu_ZA',
    rule(is(1)),
  ],
  [
    'am_ET bh fil_PH fr_BE_CA_CH_FR_LU gun hi_IN hy_AM ln_CD mg_MG nso_ZA ti_ER_ET wa_BE xbr',
    rule((n) => n === 0 || n === 1),
  ],
  ['be_BY bs_BA hr_HR ru_RU_UA sr_ME_RS uk_UA', rule(endsInOne, endsInFew)],
  ['cs_CZ sk_SK', rule(is(1), (n) => within(n, 2, 4))],
  ['pl_PL', rule(is(1), endsInFew)],
  ['lt_LT', rule(endsInOne, (n) => n % 10 >= 2 && !within(n % 100, 10, 19))],
  ['lv_LV', rule(is(0), endsInOne)],
  ['ga_IE', rule(is(1), is(2))],
  [
    'sl_SI',
    rule(
      (n) => n % 100 === 1,
      (n) => n % 100 === 2,
      (n) => within(n % 100, 3, 4),
    ),
  ],
  ['mk_MK', rule((n) => n % 10 === 1)],
  [
    'mt_MT',
    rule(
      is(1),
      (n) => n === 0 || within(n % 100, 2, 10),
      (n) => within(n % 100, 11, 19),
    ),
  ],
  ['cy_GB', rule(is(1), is(2), (n) => n === 8 || n === 11)],
  ['ro_RO', rule(is(1), (n) => n === 0 || within(n % 100, 1, 19))],
  [
    'ar_AE_BH_DZ_EG_IN_IQ_JO_KW_LB_LY_MA_OM_QA_SA_SD_SS_SY_TN_YE',
    rule(
      is(0),
      is(1),
      is(2),
      (n) => within(n % 100, 3, 10),
      (n) => within(n % 100, 11, 99),
    ),
  ],
];

function findRule(locale: string): LaravelPluralRule | undefined {
  const [, language, region] = /^([a-z]+)(?:_([A-Z]+))?$/.exec(locale) ?? [];
  const lists = (entry: string): boolean => {
    const [name, ...regions] = entry.split('_');
    return name === language && (region === undefined || regions.includes(region));
  };
  return table.find(([locales]) => locales.split(' ').some(lists))?.[1];
}

/** Whether Laravel's table has this exact name. It has `pt_BR`, but neither `pt-BR` nor `sr_Latn`. */
export function isLaravelPluralLocale(locale: string): boolean {
  return findRule(locale) !== undefined;
}

/** Laravel's own plural rule, which is not always gettext's. A locale that it does not list has one form. */
export function laravelPluralRule(locale: string): LaravelPluralRule {
  return findRule(locale) ?? oneForm;
}
