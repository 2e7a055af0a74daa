// The headers of a job table's columns, as people and planning tools write them in several languages.
import { keyOf } from "@loopwire/core";

/** Headers separated by "|", in the form that `keyOf` gives. An earlier one is preferred to a later one. */
const keys = (...lists: string[]): string[] => lists.flatMap((list) => list.split("|")).map(keyOf);

/** These always have their meaning. A column with any other header is a resource if the row "available" gives its amount. */
export const RESERVED = {
  job: keys("job|jobs|job name|task|task name|activity|name"),
  duration: keys("duration"),
  after: keys("after|predecessors|predecessor|depends on|immediate predecessors|immediate predecessor"),
  earliest: keys("earliest|earliest start"),
  deadline: keys("deadline|due|due date"),
  id: keys("id|task id|job id|activity id|#|no|no.|nr|nr.|№|wbs"),
};

/** pandas gives the last to the row numbers of a table that it has read and saved again. */
export const REMARK = /^(notes?|comments?|remarks?|description|unnamed:0)$/;

export const NAME = keys(
  "name|nom|nome|nombre|naam|navn|namn|nimi|név|nume|nama|naziv|ime|jméno|názov|nazwa|pavadinimas|vardas|vārds|İsim|isim|tên",
  "название|наименование|назва|назив|имя|име|ім'я|ном|שם|नाम|名前|名称|名稱|姓名|이름",
);

export const HEADERS = {
  job: [
    ...RESERVED.job,
    ...keys("activity name|tasks|vorgang|vorgangsname|aufgabe|tâche|nom de la tâche|tarea|nombre de tarea|actividad"),
    ...keys("tarefa|nome da tarefa|attività|nome attività|taak|nazwa zadania|zadanie|задача|название задачи|работа"),
    ...keys("任务|任务名称|タスク名"),
    ...NAME,
    ...keys("title|description"),
  ],
  duration: keys(
    "duration|original duration|planned duration|scheduled duration|durada|durata|durasi|duración|duração|durée|dauer|duur",
    "estimated duration|expected duration|activity time|task time|estimated time|expected time|processing time",
    "varighed|varighet|varaktighet|kesto|kestvus|trvání|trvanie|trajanje|czas trwania|időtartam|trukmė|ilgums|süre|khoảng",
    "длительность|продолжительность|тривалість|трајање|давомнокӣ|משך|अवधि|期間|工期|持续|기간",
  ),
  earliest: keys(
    "earliest|earliest start|earliest begin|frühester beginn|date de début au plus tôt|fecha de inicio más temprana",
    "data d'inici més propera|inicio máis cedo|início mais cedo|data mais cedo de início|prima data d'inizio|start op zijn vroegst",
    "tidligste start|startar tidigast|aloitusajankohta aikaisintaan|varaseim algus|dřívější začíná|najskorší začiatok",
    "start najwcześniej|najzgodnejši začetek|najbolji početak|legkorábbi kezdés|inceputul cel mai apropiat|pradėti kuo anksčiau",
    "agrākais sākums|en erken başlangıç|asal mulanya|bắt đầu sớm hơn|раннее начало|ранній початок|најранији почетак|оғози барвақт",
    "התחלה המוקדמת ביותר|शीघ्रतम आरंभ|最も早い開始日|最早开始|最早開始|초기 시작",
  ),
  deadline: keys("deadline|due|due date|stichtag|échéance|fecha límite|крайний срок"),
  id: [
    ...RESERVED.id.filter((key) => key !== "wbs"),
    ...keys("id.|id broj|n°|nº|row|row number|key|issue key|code|kimlik|ид|ид.|номер|рақами мушаххас|זיהוי|序号|編號"),
    ...keys("unique id|uid|wbs"),
  ],
  start: keys(
    "start|start date|begin|begin date|planned start|anfang|beginn|startdatum|startdato|begin datum|début|date de début",
    "inicio|início|comienzo|fecha de inicio|data de inicio|data de início|data inicial|inici|inizio|data d'inizio|data de inceput",
    "aloituspäivä|alguse kuupäev|datum začátku|zahájenie|data rozpoczęcia|početni datum|začetni datum|kezdő dátum|pradžios data",
    "sākuma datums|başlangıç tarihi|tanggal mulai|ngày bắt đầu|начало|дата начала|дата початку|почетак|санаи оғоз|תאריך התחלה",
    "आरंभ तिथि|開始日|开始日期|开始时间|起始日期|시작일|start time",
  ),
  finish: keys(
    "finish|finish date|end|end date|planned finish|ende|enddatum|slutdatum|slut dato|sluttdato|eind datum|fin|date de fin",
    "fecha de fin|data de fin|data de fim|data final|término|finalització|fine|data di fine|data de sfarsit|päättymispäivä",
    "lõpu kuupäev|datum ukončení|ukončenie|data zakończenia|završni datum|končni datum|záró dátum|pabaigos data|beigu datums",
    "bitiş tarihi|tanggal akhir|ngày kết thúc|окончание|дата окончания|дата завершення|завршетак|санаи анҷом|תאריך סיום",
    "अंत तिथि|終了日|结束日期|完成时间|結束日期|종료일|end time|finish time",
  ),
  /** Such as "1.2.1". */
  outline: keys(
    "outline number|wbs|gliederungsnr.|gliederungsnummer|numéro hiérarchique|número de esquema|número d'estructura|índice",
    "numero dello schema|outline-nummer|overzichtsnummer|disposisjonsnummer|dispositionsnummer|jäsennysnumero|liigenduse number",
    "číslo osnovy|numer w konspekcie|orisno število|redni broj|vázlatszint|apvado numeris|struktūras numurs|anahat numarası",
    "garis besar nomor|структурный номер|структурний номер|структурни број|рақами сохт|רמה מספר|आउटलाइन नंबर|アウトライン番号",
    "大纲编号|大綱編號|개요 번호",
  ),
  level: keys("outline level|gliederungsebene|niveau hiérarchique|nivel de esquema|уровень структуры|大纲级别"),
  parent: keys("parent|parent task|parent id"),
  isSummary: keys("summary|sammelvorgang"),
  isMilestone: keys("milestone|meilenstein|jalon|hito|веха"),
  isActive: keys("active|aktiv|actif|activo"),
  /** Lists of resources by name. */
  assigned: keys(
    "resources|resource|resource names|resource name|assigned to|assignee|assignees|ressourcen|ressourcennamen|ressources",
    "noms ressources|ressourcer|recursos|nombres de los recursos|nomes dos recursos|risorse|resurse|resurser|resurssit|resursi",
    "ressursid|zdroje|zasoby|osoby|viri|personen|deltakere|erőforrások|ištekliai|kaynaklar|sumberdaya|tài nguyên|πόροι|ресурсы",
    "названия ресурсов|исполнителей|исполнитель|ресурси|виконавців|иҷрокунандагон|משאבים|संसाधन|リソース|资源|资源名称|資源|자원",
  ),
  /** GanttProject's lists of resources by ID, each with its load. The header is never translated. */
  loads: keys("assignments"),
};

/** What planning tools export, and a plan does not depend on. */
export const UNUSED = new Set(
  keys(
    "completion|% complete|percent complete|complete|progress|status|priority|cost|work|coordinator|owner|task color|color",
    "web link|critical|is critical|task mode|tags|section|project|projects|category|phase|assignee email|created at|completed at",
    "last modified|unique id|uid|total slack|free slack",
  ),
);

const PREDECESSORS = new Set(
  keys(
    "after|preds|pred|deps|dep|depends|dependency|dependency id|dependency ids|precedence|prereq|prereqs|requires|blocker|blockers",
    "follows|previous|previous task|prior task|prior activity|comes after|starts after|start after|nach|après|después de|после",
    "prev|previous tasks|prior tasks|must follow",
    "relacions|relacións|relationer|přechůdci|předchůdci|predchodcovia|poprzednicy|poprzedniki|prethodni zadaci|predhodniki",
    "forgængere|forgjengere|voorgaande|voorgangers|edeltäjät|eelnejad|megelőző|ankstesnės|priekšteči|öncekiler|pendahulu",
    "ngay phía trước|попередники|претходници|пешгузашта|משימות קודמות|पूर्ववर्ती कार्य|先行タスク|前置任务|紧前工作|父階|선행 작업",
  ),
);
const SUCCESSORS = new Set(keys("blocks|blocking|precedes|followed by|next|next task|dependents|succ|comes before"));

const PREDECESSOR_STEM =
  /pr[eé]d[eé]c|preced(ing|ed|ent)|antece|ant[eé]riorit|ant[eé]c[eé]dent|pre?requi[sr]|d[eé]pend[eê]nc|dépendanc|depend(s|ent|e|ing)?(on|upon|de)|dipendenz|blockedby|wait(s|ing)?(for|on)|vorg(ä|ae)nger|abh(ä|ae)ngig|voraussetz|предшеств|зависи|依赖|依存/;
const SUCCESSOR_STEM = /suc+es+(or|eur)|succeeding|nachfolger|последовател|后续任务|紧后工作|後続/;
/** Words of order, which do not say which job comes first. */
const ORDER_STEM = /^(before|after|follow)|depend|preced|issuelink|^linked/;
const LINK_DETAIL = /^(lag|lagtime|leadtime|lagdays|(link|relation|relationship)type|relationship)$/;

export type LinkRole = "predecessors" | "successors" | "detail" | "unclear";

/** What a header says of precedence, if anything. A detail is a link's type or lag, in a column of its own. */
export function linkRoleOf(header: string): LinkRole | undefined {
  const key = keyOf(header);
  const word = key.replace(/\d+$/, "");
  const isOfSuccessors = SUCCESSORS.has(word) || SUCCESSOR_STEM.test(word);
  const isOfPredecessors = PREDECESSORS.has(word) || PREDECESSOR_STEM.test(word);
  if (LINK_DETAIL.test(word) || ((isOfSuccessors || isOfPredecessors) && /type|lag/.test(word))) return "detail";
  if (isOfSuccessors) return "successors";
  if (isOfPredecessors) return "predecessors";
  return ORDER_STEM.test(word) ? "unclear" : undefined;
}

/** The headers of a table of resources. */
export const RESOURCE_HEADERS = {
  name: [
    ...keys("resource|resources|resource name|ressource|recurso|risorsa|osoba|ресурс|specialist|machine"),
    ...NAME,
    ...keys("equipment|role|worker|person|team|crew"),
  ],
  id: [...keys("resource id"), ...HEADERS.id],
  amount: keys(
    "available|availability|capacity|amount|quantity|qty|count|units|max units|max. units|maximum units|max|limit|number",
    "units available|available units|number available|quantity available|max capacity|maximum|headcount|total",
    "kapazität|anzahl|verfügbar|capacité|quantité|capacidad|cantidad|disponible|количество|доступно",
  ),
};
