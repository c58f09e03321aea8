#include "core/io/table/vocabulary.h"

#include "core/io/base/numbers.h"
#include "core/io/table/word_list.h"

#include <algorithm>
#include <array>
#include <unordered_map>

namespace cdads {
namespace {

struct WordList {
    std::uint32_t terms;
    std::string_view words;
};

// No word here may be a usual name for a stage by itself, such as "finish", "colour" or "quality".
constexpr std::array wordLists{
    WordList{
        term::job,
        "job jobs order orders workorder wo part parts product products item items lot batch article sku "
        "project workpiece component auftrag aufträge teil bauteil artikel produkt werkstück los zadanie "
        "zadania zlecenie zlecenia część części wyrób trabajo trabajos pedido orden pieza producto produto "
        "peça ordem commande pièce piece produit travail ordine commessa lavoro pezzo prodotto opdracht "
        "zakázka zakazka díl výrobek sipariş ürün parça tilaus tuote rendelés termék encomenda lote lotto "
        "articolo artículo referencia "
        "référence mo aufnr matnr 品名 品番 品目 注文 受注 製番 指図 工单 заказ заказа работа деталь детали "
        "изделие задание 工件 作业 订单 产品 零件 ジョブ 製品"},
    WordList{term::task, "task tasks activity aufgabe tarea tarefa tâche задача 任务"},
    WordList{term::name,
             "name names title label description bezeichnung benennung nazwa nombre nome nom naam "
             "název название наименование имя 名称 名"},
    WordList{term::number,
             "no nr num number id idx index code ref lp pos position row line unnamed suffix nummer "
             "numer numero número numéro código codice kod kód číslo n° nº № номер 编号 序号 号 番号"},
    WordList{term::stage,
             "stage stages step steps operation op phase process stufe schritt arbeitsgang vorgang "
             "etap operacja etapa operación operação étape opération fase operazione этап "
             "oper opn operace bewerking operasyon vaihe művelet vornr операция стадия 工序 阶段 工程"},
    WordList{term::machine, "machine station workstation resource equipment maschine maszyna máquina maquina "
                            "macchina stroj maskin "
                            "makine kone gép станок машина 机器 设备 機械 設備"},
    WordList{term::machine | term::workCentre,
             "workcenter workcentre center centre wc department dept arbeitsplatz arbpl abteilung stanowisko "
             "poste centro puesto reparto pracoviště werkplek afdeling участок 工作中心 作業区"},
    WordList{term::sequence, "sequence seq reihenfolge folge kolejność secuencia séquence порядок 顺序"},
    WordList{term::duration,
             "duration durations dur time times pt runtime dauer zeit zeiten czas czasy tiempo "
             "tiempos duración tempo tempos duração temps durée durées durata duur tijd время "
             "run doba čas tid aika idő süre süresi длительность 时间 工时 時間"},
    WordList{term::size,
             "size sizes needed required demand größe groesse bedarf rozmiar tamaño taille размер"},
    WordList{term::processors,
             "processors procs cpus cores machines stations resources prozessoren maschinen "
             "procesory maszyny maszyn procesadores máquinas maquinas processeurs macchine "
             "станки станков машины 机器数 设备数 机器数量 设备数量"},
    WordList{term::processors | term::crew,
             "workers crew men operators people persons staff mitarbeiter personen "
             "pracownicy operarios opérateurs рабочие 人数"},
    WordList{term::capacity, "capacity kapazität capacidad capacité capacità"},
    WordList{term::release,
             "release released ready arrival eta wareneingang materialeingang available earliest freigabe "
             "ankunft frühester "
             "verfügbar dostępność llegada liberación disponibilité arrivée поступление 释放 到达"},
    WordList{term::start, "start begin beginn inicio início inizio début początek začátek начало 开始 開始"},
    WordList{term::due,
             "due duedate deadline deadlines termin fällig fälligkeit frist vencimiento plazo prazo "
             "termín leverdatum leveransdatum toimituspäivä határidő échéance délai scadenza срок дедлайн "
             "交期 交货期 截止 納期"},
    WordList{term::delivery,
             "delivery ship shipping finish end target promised requested completion lieferung ende "
             "entrega límite livraison limite consegna dostawy teslim"},
    WordList{term::end, "end finish stop ende fin fim fine einde koniec konec slut конец 结束 終了"},
    WordList{term::date, "date dates by datum data fecha tarih tarihi дата 日期"},
    WordList{term::total, "total totals subtotal sum sums overall summe gesamt insgesamt suma razem ogółem "
                          "łącznie totales soma somme totale somma totaal summa totalt celkem összesen "
                          "yhteensä toplam σ ∑ итого всего сумма итог 合计 总计 小计 总 合計"},
    WordList{term::statistic, "average avg mean median min max minimum maximum makespan cmax utilisation "
                              "utilization durchschnitt mittelwert auslastung średnia promedio media média "
                              "moyenne среднее 平均"},
    WordList{
        term::other,
        "value customer client status note notes comment comments remark remarks family type category "
        "group yield week year shift shifts version rev revision width length height thickness depth "
        "diameter temperature "
        "volume area stock rating discount phone zip plant kunde bemerkung hinweis woche kw breite länge "
        "höhe dicke durchmesser temperatur klient uwagi cliente ancho largo largeur longueur larghezza "
        "lunghezza клиент примечание 客户 备注 良率"},
    WordList{
        term::other | term::quantity,
        "quantity qty count amount pieces pcs copies menge anzahl mgvrg gamng bmsch stück stückzahl stk "
        "losgröße ilość "
        "liczba sztuk cantidad cant piezas quantidade qtde qtd quantité qté quantità qtà pezzi aantal antal "
        "množství počet adet miktar määrä mennyiség количество 数量 個数 台数 单件 每件"},
    WordList{term::other | term::priority,
             "priority prio pri urgency priorität priorytet prioridad prioridade priorité priorità priorita "
             "prioriteit prioritet öncelik приоритет 优先级 優先度"},
    WordList{term::other | term::weight, "weight gewicht peso poids waga 权重 重量"},
    WordList{term::other | term::money, "price cost costs revenue margin hourly preis kosten cena koszt "
                                        "precio coste costo custo preço prix coût "
                                        "prezzo prijs pris fiyat hinta цена стоимость 单价 価格 単価"},
    WordList{term::setup, "setup changeover makeready teardown rüsten ruesten réglage przezbrojenie tpz "
                          "attrezzaggio omstellen seřízení ställ ayar наладка 段取り 段取 换型"},
    WordList{term::preparation, "prep preparation préparation preparación preparação preparazione "
                                "przygotowanie příprava hazırlık 准备 準備"},
    WordList{term::elapsed, "actual act booked remaining elapsed cum cumulative overlap variance sla tat "
                            "lead wait waiting queue move ist real réel espera attente attesa 実績 实际"},
    WordList{term::unit, "unit units uom einheit zeiteinheit unidad unité jednostka единица 单位"},
    WordList{term::plan, "plan"},
    WordList{term::filler,
             "of per in at the for on all each grand processing proc cycle work parallel planned expected "
             "estimated est "
             "standard pro je der de du des del da do di em en por procesamiento proceso "
             "processamento traitement bearbeiten bearbeitung lavorazione charge обработки 加工 标准"},
};

/// German puts the deciding word last in a compound.
constexpr std::array endings{
    WordList{term::job | term::number, "auftragsnummer auftragsnr artikelnummer artikelnr teilenummer"},
    WordList{term::release, "starttermin freigabedatum freigabetermin startdatum"},
    WordList{term::due, "termin frist lieferdatum fälligkeitsdatum lieferwoche"},
    WordList{term::number, "nummer"},
    WordList{term::other | term::money, "preis kosten prijs"},
    WordList{term::other | term::quantity, "menge"},
    WordList{term::other | term::weight, "gewicht"},
    WordList{term::total, "summe gesamtzeit gesamtdauer"},
    WordList{term::duration, "bearbeitungszeit bearbeitungsdauer"}};

/// These only add to a word that stays unknown, since it may name a stage.
constexpr std::array compoundEndings{WordList{term::duration, "zeit dauer tijd tid aika idő"}};
constexpr std::array compoundBeginnings{
    WordList{term::setup, "rüst ruest setup omstel instel ställ aset przezbroj seřiz"},
    WordList{term::elapsed, "warte liege liefer durchlauf istzeit istdauer wacht lever"},
    WordList{term::quantity, "stückzeit stueckzeit stuktijd stycktid"}};

template <std::size_t Count>
std::vector<WordList> singleWords(const std::array<WordList, Count>& lists) {
    std::vector<WordList> all;
    for (const WordList& list : lists) {
        for (const std::string_view word : splitAt(list.words, ' ')) {
            all.push_back({list.terms, word});
        }
    }
    return all;
}

const std::unordered_map<std::string_view, std::uint32_t>& dictionary() {
    static const auto words = [] {
        std::unordered_map<std::string_view, std::uint32_t> all;
        for (const WordList& word : singleWords(wordLists)) {
            all[word.words] |= word.terms;
        }
        return all;
    }();
    return words;
}

} // namespace

std::uint32_t termsOfWord(std::string_view word) {
    if (const auto known = dictionary().find(word); known != dictionary().end()) {
        return known->second;
    }
    static const std::vector<WordList> compounds = singleWords(endings);
    const auto ending =
        std::ranges::find_if(compounds, [word](const WordList& each) { return word.ends_with(each.words); });
    return ending != compounds.end() ? ending->terms : 0;
}

std::uint32_t termsOfCompound(std::string_view word) {
    static const std::vector<WordList> lasts = singleWords(compoundEndings);
    static const std::vector<WordList> firsts = singleWords(compoundBeginnings);
    std::uint32_t terms = 0;
    for (const WordList& last : lasts) {
        terms |= word.size() > last.words.size() + 2 && word.ends_with(last.words) ? last.terms : 0;
    }
    for (const WordList& first : firsts) {
        const bool counts = (terms & term::duration) != 0 || first.terms == term::setup;
        terms |= counts && word.starts_with(first.words) ? first.terms : 0;
    }
    return terms;
}

bool namesOtherThanJobs(std::string_view word) {
    return isOneOf(
        word, "supplier vendor employee invoice lieferant rechnung fournisseur facture proveedor factura "
              "fornitore fornecedor dostawca dodavatel leverancier leverantör поставщик 供应商 仕入先");
}

std::string_view leadingKnownWord(std::string_view text) {
    constexpr std::size_t letterBytes = 3;
    for (std::size_t letters = 4; letters > 0; --letters) {
        if (const std::string_view word = text.substr(0, letters * letterBytes);
            dictionary().contains(word)) {
            return word;
        }
    }
    return {};
}

} // namespace cdads
