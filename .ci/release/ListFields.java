import dev.restock.planner.Restock;

/** Prints the name of every field that a table or a settings file may hold. */
public class ListFields {
    public static void main(String[] args) {
        Restock.load().fields().forEach(field -> System.out.println(field.name()));
    }
}
