@param SmallTable table
<div class="scroll"><table>
  <thead><tr>
    @for(int i = 0; i < table.headings().size(); i++)
    <th class="${table.numeric().get(i) ? "number" : "words"}">${table.headings().get(i)}</th>
    @endfor
  </tr></thead>
  <tbody>
    @for(SmallTable.LinkedRow row : table.rows())
    <tr>
      @for(int i = 0; i < row.cells().size(); i++)
      @if(i == 0 && row.link() >= 0)
      <td><button class="link" data-row="${row.link()}">${row.cells().get(i)}</button></td>
      @else
      <td class="${table.numeric().get(i) ? "number" : "words"}">${row.cells().get(i)}</td>
      @endif
      @endfor
    </tr>
    @endfor
  </tbody>
</table></div>
