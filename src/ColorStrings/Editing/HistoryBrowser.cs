using static System.ConsoleKey;
using static System.ConsoleModifiers;

namespace ColorStrings.Terminal;

/// <summary>Brings earlier lines into an editor: one by one with Up and Down, or by a search with Ctrl+R.</summary>
internal sealed class HistoryBrowser(IList<string> history, LineEditor editor)
{
    // The new line, and each old one as it has been edited, is still there on the way back. The history itself is never changed.
    private readonly Dictionary<int, ColorString> _drafts = [];
    private int _index = history.Count;
    private int _indexBeforeSearch;
    private LineEditor? _query;

    /// <summary>What is being searched for, or null if there is no search.</summary>
    public string? Query => _query?.Text.Text;

    public bool HasFailed { get; private set; }

    /// <summary>Obeys Up, Down or Ctrl+R, or returns false.</summary>
    public bool TryBrowse(ConsoleKeyInfo key)
    {
        switch (key.Modifiers, key.Key)
        {
            case (0, UpArrow) or (Control, P):
                GoTo(Math.Max(_index - 1, 0));
                return true;
            case (0, DownArrow) or (Control, N):
                GoTo(Math.Min(_index + 1, history.Count));
                return true;
            case (Control, R):
                _query = new();
                _indexBeforeSearch = _index;
                HasFailed = false;
                return true;
            default:
                return false;
        }
    }

    /// <summary>Gives a key to the search, if there is one. A key that it has no use for ends it, and is left to the caller.</summary>
    public bool TrySearch(ConsoleKeyInfo key)
    {
        if (_query is null)
            return false;

        switch (key)
        {
            case { IsText: true } or { Key: Backspace } or { Modifiers: Control, Key: H }:
                _query.Press(key);
                Find(from: key.IsText ? _index : history.Count, except: null);
                return true;
            case { Modifiers: Control, Key: R }:
                Find(from: _index - 1, except: editor.Text.Text);
                return true;
            case { Modifiers: Control, Key: G or C }:
                GoTo(_indexBeforeSearch);
                _query = null;
                return true;
            default:
                _query = null;
                return false;
        }
    }

    /// <summary>Adds pasted text to the search, or returns false if there is none.</summary>
    public bool TrySearch(string pasted)
    {
        if (_query is null)
            return false;
        _query.Insert(pasted);
        Find(from: _index, except: null);
        return true;
    }

    private void Find(int from, string? except)
    {
        string query = Query!;
        HasFailed = false;
        for (int index = Math.Min(from, history.Count - 1); index >= 0 && query != ""; index--)
        {
            if (history[index] == except || !history[index].Contains(query, StringComparison.Ordinal))
                continue;

            _drafts.Remove(index);
            GoTo(index);
            editor.Cursor = Math.Max(editor.Text.LastIndexOf(query), 0);
            return;
        }
        HasFailed = query != "";
    }

    private void GoTo(int index)
    {
        if (index == _index)
            return;
        _drafts[_index] = editor.Text;
        _index = index;
        editor.Text = _drafts.GetValueOrDefault(index) ?? ColorString.FromText(history.ElementAtOrDefault(index) ?? "");
    }
}
