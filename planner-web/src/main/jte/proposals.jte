@import java.util.*
@import dev.restock.web.internal.week.Proposal
@param Visit visit
!{var week = visit.week();}
!{var all = week.proposals();}
!{var purchases = all.stream().filter(order -> !order.route().isTransfer()).toList();}
!{long transfers = all.stream().filter(order -> order.route().isTransfer() && !order.ordered().isEmpty()).count();}
!{var alerts = week.alerts();}
!{var checks = week.checks();}
!{boolean one = visit.has("supplier");}
!{var shown = visit.page(all.stream().filter(order -> one ? order.route().id().equals(visit.text("supplier")) : (order.route().isTransfer() || !visit.has("transfers")) && !ProposalPages.linesOf(order, visit).isEmpty()).toList(), "orders", 6);}
@template.layout(visit = visit, title = "To order", tab = "/proposals", content = @`
  <header>
    <div>
      <h1>What to order</h1>
      @if(visit.progress().planned())<p>For ${Show.weekday(week.today())}. @if(one || visit.has("transfers"))<a href="/proposals">Show all orders</a>@else The most urgent comes first.@endif</p>@endif
    </div>
    @if(!all.isEmpty())
      @template.search(visit = visit, action = "/proposals", label = one ? "Item" : "Item or supplier", more = @`@if(one)<input type="hidden" name="supplier" value="${visit.text("supplier")}">@endif`)
    @endif
  </header>
  @template.checks(visit = visit, all = checks)
  @if(!one)@template.warnings(notes = week.notes())@endif
  @if(!visit.progress().planned())
    @template.noPlan(visit = visit)
  @else
    <div class="tiles" id="tiles" hidden="${all.isEmpty() && !checks.isEmpty()}">
      <div>To approve<strong>${Show.count(purchases.stream().filter(order -> !order.ordered().isEmpty()).count(), "order")}</strong>with ${Show.count(purchases.stream().mapToLong(order -> order.ordered().size()).sum(), "line")}</div>
      !{double worth = all.stream().mapToDouble(Proposal::value).sum();}
      <div>Worth<strong>${Show.whole(worth > 0 ? worth : null)}</strong>${purchases.stream().flatMap(order -> order.ordered().stream()).anyMatch(line -> line.unitCost() == null) ? "some prices are missing" : "in goods"}</div>
      @if(transfers > 0)<a href="/proposals?transfers">To move<strong>${Show.count(transfers, "transfer")}</strong>between locations</a>@endif
      <a href="/alerts">Also to check<strong>${Show.count(alerts.size(), "item")}</strong>outside the orders</a>
      <a href="/orders">Approved<strong>${Show.count(week.placedOrders().stream().filter(order -> order.isOpen()).count(), "order")}</strong>still to come</a>
    </div>
    <div id="orders" class="stack wide">
      @for(Proposal proposal : shown.rows())
        !{String id = Show.id(proposal.route().id());}
        !{boolean moves = proposal.route().isTransfer();}
        @if(moves && shown.rows().stream().filter(order -> order.route().isTransfer()).findFirst().orElseThrow().route().equals(proposal.route()))
          <header id="transfers"><div><h2>Transfers between your locations</h2><p>They buy nothing, and count towards no budget.</p></div></header>
        @endif
        !{var lines = visit.page(ProposalPages.linesOf(proposal, visit), "lines", one || shown.total() == 1 ? 40 : 8);}
        <section aria-labelledby="${id}">
          <header>
            <div>
              <h2 id="${id}">${Show.route(proposal.route())}</h2>
              @if(!proposal.note().isEmpty())<p>${Words.plain(proposal.note())}</p>@endif
            </div>
            <div class="row">
              <a class="button quiet" href="/items">Add an item</a>
              @if(!proposal.supplier().isEmpty())<a class="button quiet" href="${Show.link("/supplier", "name", proposal.supplier())}">Supplier's terms</a>@elseif(!moves)<a class="button quiet" href="/settings">Name the supplier</a>@endif
            </div>
          </header>
          <div class="scroll"><table class="lines">
            <thead><tr><th>Item</th><th>Stock runs out</th><th class="number">${moves ? "Move" : "Order"}</th><th>Lasts until</th><th class="number"><span class="${moves ? "unseen" : null}">Value</span></th><th><span class="unseen">Actions</span></th></tr></thead>
            @for(var row : lines.rows())
              @template.line(visit = visit, row = week.line(proposal.route().id(), row.key()).orElse(row))
            @endfor
          </table></div>
          @if(one || shown.total() == 1)
            @template.pages(list = lines, what = "lines")
          @elseif(lines.rows().size() < proposal.lines().size())
            <a href="${Show.link("/proposals", "supplier", proposal.route().id())}">Show all ${Show.count(proposal.lines().size(), "line")}</a>
          @endif
          <div id="${id}-total" class="total row spread">
            @template.terms(proposal = proposal)
            @if(!proposal.ordered().isEmpty())
              <a id="${id}-review" class="button primary" href="${Show.link("/approve", "supplier", proposal.route().id())}" aria-describedby="${id}">Review and approve</a>
            @endif
          </div>
        </section>
      @else
        <section class="empty">
          @if(!all.isEmpty())
            <h2>No proposed line matches</h2>
            <p><a href="/proposals">Show all orders</a>, or <a href="${Show.link("/items", "q", visit.text("q"))}">look among all items</a>.</p>
          @elseif(!checks.isEmpty())
            <h2>No orders are proposed so far</h2>
            <p>That may change once the points above are settled.</p>
          @else
            <h2>There is nothing more to order today</h2>
            <p>Come back with next week's exports. You can still <a href="/items">order any item</a> by hand.</p>
          @endif
        </section>
      @endfor
      @template.pages(list = shown, what = "orders")
    </div>
    @if(!one && !alerts.isEmpty())
      <section>
        <h2>Also to check</h2>
        @template.alertRows(alerts = alerts.subList(0, Math.min(5, alerts.size())))
        @if(alerts.size() > 5)<a href="/alerts">Show all ${Show.whole((double) alerts.size())}</a>@endif
      </section>
    @endif
    @if(!one)
      <details>
        <summary>What Restock read and assumed</summary>
        <div><ul>@for(String note : Words.notes(week.notes()))<li>${note}</li>@endfor</ul></div>
      </details>
    @endif
  @endif
`)
