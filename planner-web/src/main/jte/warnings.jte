@param java.util.List<String> notes
@for(String note : Words.notes(notes))
  @if(note.startsWith("Warning: "))<p class="notice ask">${note}</p>@endif
@endfor
