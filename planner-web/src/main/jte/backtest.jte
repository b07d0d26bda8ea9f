@param Visit visit
!{var backtest = visit.week().backtest().orElse(null);}
@template.layout(visit = visit, title = "Backtest", tab = "/overview", content = @`
  <header>
    <div><h1>Would it have worked?</h1><p>Each way of ordering, tried on your latest sales, which it had not seen.</p></div>
    <a class="button" href="/overview">Back to the overview</a>
  </header>
  @if(backtest != null)
    @template.warnings(notes = backtest.summary())
    <section>
      <div class="scroll"><table>
        <thead><tr><th>Ordering by</th><th class="number">Fill rate promised</th><th class="number">Fill rate delivered</th><th class="number">Average units in stock</th><th class="number">Lines ordered</th></tr></thead>
        <tbody>
          @for(var replay : backtest.totals())
            <tr>
              <th scope="row">${Words.of(replay.strategy())}</th>
              <td class="number">${Show.share(replay.promisedFillRate())}</td>
              <td class="number"><b>${Show.share(replay.deliveredFillRate())}</b></td>
              <td class="number">${Show.whole(replay.averageStock())}</td>
              <td class="number">${Show.whole((double) replay.orders())}</td>
            </tr>
          @endfor
        </tbody>
      </table></div>
      <details>
        <summary>How it was tested</summary>
        <div><ul>@for(String note : Words.notes(backtest.summary()))<li>${note}</li>@endfor</ul></div>
      </details>
    </section>
  @elseif(visit.progress().busy() || !visit.progress().planned())
    @template.noPlan(visit = visit)
  @else
    <section class="empty">
      @if(!visit.progress().problem().isEmpty())<p class="notice bad">${Words.plain(visit.progress().problem())}</p>@endif
      <form method="post" action="/backtest"><button class="primary">Start a backtest</button></form>
    </section>
  @endif
`)
