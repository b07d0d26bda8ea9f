@import java.util.*
@import dev.restock.web.internal.workspace.Scope
@param Visit visit
!{var week = visit.week();}
!{String supplier = visit.text("supplier");}
!{var route = dev.restock.web.internal.workspace.Route.parse(supplier);}
!{boolean buys = !route.isTransfer();}
!{var proposal = week.proposal(supplier).filter(found -> !found.ordered().isEmpty()).orElse(null);}
!{var checks = week.checks();}
@template.layout(visit = visit, title = "Approve", tab = "/proposals", content = @`
  <header><div><h1>Approve the ${Show.noun(route)}${!buys ? " from " + route.from() + " to " + route.to() : supplier.isEmpty() ? "" : " to " + supplier}</h1><p>It then gets a number, and can no longer be changed.</p></div></header>
  @if(proposal == null)
    <section class="empty">
      <h2>There is nothing to approve ${buys ? "for this supplier" : "between these locations"}</h2>
      <p>It may be <a href="/orders">approved already</a>.</p>
      <a class="button primary" href="/proposals">See what to order</a>
    </section>
  @else
    @template.checks(visit = visit, all = checks)
    !{var lines = visit.page(proposal.lines().stream().filter(row -> row.line().quantity() > 0).toList(), "lines", 50);}
    <section id="lines">
      <div class="scroll"><table>
        <thead><tr><th>Item</th><th class="number">Quantity</th><th>Due</th>@if(buys)<th class="number">Price</th><th class="number">Value</th>@endif</tr></thead>
        <tbody>
          @for(var row : lines.rows())
            <tr>
              @template.itemCell(key = row.key(), description = row.line().description())
              <td class="number"><b>${Show.units(row.line().quantity())}</b><small>${Show.packs(row.line())}</small></td>
              <td class="date">${Show.day(row.line().dueDate())}</td>
              @if(buys)<td class="number">${Show.money(row.line().unitCost())}</td>
              <td class="number">${Show.money(row.line().value())}</td>@endif
            </tr>
            @if(!Words.cautions(row).isEmpty())<tr class="why"><td colspan="5"><span class="warning">${Words.cautions(row)}</span></td></tr>@endif
          @endfor
        </tbody>
      </table></div>
      @template.pages(list = lines, what = "lines")
      <div class="total number">@template.terms(proposal = proposal)</div>
    </section>
    <section>
      <form class="stack" method="post" action="/approve">
        @if(buys)<h2>At the top of the order</h2>@endif
        @template.hidden(values = Map.of("form", "approve", "supplier", supplier, "fingerprint", proposal.fingerprint(), "revision", week.revision(Scope.ALL), "supplierRevision", week.revision(Scope.supplier(supplier))))
        @if(buys)<div class="fields thirds">
          @template.entries(visit = visit, form = "approve", scope = Scope.ALL, entries = Entry.BUYER)
          @template.entries(visit = visit, form = "approve", scope = Scope.supplier(supplier), entries = List.of(Entry.SUPPLIER_ADDRESS))
        </div>@endif
        @if(supplier.isEmpty())<p class="faint">These items have no supplier, so put its name into the address.</p>@endif
        @if(!checks.isEmpty())<p class="warning">What is still open at the top of this page may make the order wrong.</p>@endif
        <div class="row">
          <button id="approve" class="primary">${checks.isEmpty() ? "Approve this " + Show.noun(route) : "Approve it anyway"}</button>
          <a class="button" href="${Show.link("/proposals", "supplier", supplier)}">Go back and change it</a>
        </div>
      </form>
    </section>
  @endif
`)
