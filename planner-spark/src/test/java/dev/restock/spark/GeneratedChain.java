package dev.restock.spark;

import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;

/** A small generated chain with one of everything that ties items together, or that reading settles across them. */
final class GeneratedChain {
    static final String TABLES =
            "sales.csv --items items.csv --suppliers suppliers.csv --open-orders open.csv --events events.csv --kits kits.csv --forecast forecast.csv";

    private static final LocalDate FIRST_DAY = LocalDate.of(2025, 1, 1);
    private static final int DAYS = 300;
    private static final int CODES = 40;

    private GeneratedChain() {}

    static void write(Jobs jobs) throws IOException {
        jobs.write("sales.csv", sales());
        jobs.write("items.csv", items());
        jobs.write("suppliers.csv", """
                supplier,min_order_value,supplier_order_cost,lead_time_days
                V0,900,40,10
                V1,,,14
                V2,3000,,21
                """);
        jobs.write("kits.csv", """
                kit,item,quantity
                A1,A2,2
                ,A3,0.5
                A4,a1,3
                A4,ONLY-IN-KITS,1
                """);
        jobs.write("open.csv", """
                item,location,quantity,due_date
                A5,North,30,2025-11-05
                a9,South,12,2025-10-01
                A11,North,400,2025-11-20
                UNKNOWN,North,1,2025-11-05
                """);
        jobs.write("events.csv", """
                event,from,to,item,category,factor
                Fair,2025-05-05,2025-05-11,,,
                Fair,2025-11-03,2025-11-09,,,
                Deal,2025-11-03,2025-11-16,A1,,2
                Rare,2025-11-03,2025-11-16,,C7,1.5
                Idle,2025-11-03,2025-11-16,,Nothing,1.5
                """);
        // Only together do the dates show that each stands for a month.
        jobs.write("forecast.csv", """
                item,location,period,mean
                A12,North,2025-11-01,400
                A13,North,2025-12-01,300
                A14,South,2026-01-01,200
                """);
    }

    /** It has returns, stock-outs, promotions, two spellings of a store, a bad cell, a stray date and a late line. */
    static StringBuilder sales() {
        Random random = new Random(7);
        StringBuilder lines = new StringBuilder("date,item,location,quantity,out_of_stock,promotion\n");
        for (int day = 0; day < DAYS; day++) {
            LocalDate date = FIRST_DAY.plusDays(day);
            for (int code = 0; code < CODES; code++) {
                for (String store : List.of("North", code % 3 == 0 ? "South" : "SOUTH")) {
                    boolean out = code % 8 == 5 && random.nextInt(9) == 0;
                    if (out || (random.nextInt(3 + code % 7) < 2 && day >= 4 * code - 60)) {
                        int units = random.nextInt(30) == 0
                                ? -2
                                : 1 + random.nextInt(2 + date.getDayOfWeek().getValue());
                        lines.append(date + ",A" + code + "," + store + "," + (out ? "0,yes," : units + ",no,")
                                + (day % 90 < 7 && code % 4 == 0 ? "yes" : "no") + "\n");
                    }
                }
            }
        }
        return lines.append("""
                2025-03-03,A30,North,many,no,no
                2015-03-03,A31,North,4,no,no
                2025-12-01,a32,north,4,no,no
                """);
    }

    private static StringBuilder items() {
        StringBuilder rows =
                new StringBuilder("item,supplier,category,unit_cost,on_hand,holding_cost,price_breaks,replaces,like\n");
        for (int code = 0; code < CODES; code++) {
            String link = code == 6 || code == 7 || code == 21 ? "a" + (code - 1) + "," : ",";
            // A21 has a bad cell, and still replaces A20.
            rows.append("A" + code + "," + (code % 5 == 4 ? "v" : "V") + code % 4 + ",C" + (code == 17 ? 7 : code % 2)
                    + "," + (code == 21 ? "dear" : 1.5 + code) + "," + (code == 25 ? "" : code * 7 % 50) + ","
                    + (code % 6 == 0 ? "3" : "") + "," + (code == 10 ? "0:11|200:9" : "") + "," + link + "\n");
        }
        return rows.append("NEW1,V0,C0,4,0,,,,A8\n");
    }
}
