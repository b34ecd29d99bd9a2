namespace ColorStrings.Screen;

/// <summary>
/// For flattening within a line: picks out the sequences that reach other rows, which are then kept rather than played. A save is also
/// how a program visits another row and comes back, so it is played only if the cursor stays in the row until it is restored.
/// </summary>
internal sealed class OneRowFilter
{
    private KeptEscape? _unrestoredSave;
    private bool _hasSaved;

    /// <summary>Whether a sequence may be played. A save that turns out to matter to other rows goes to <paramref name="kept"/>.</summary>
    public bool Allows(KeptEscape escape, KeptEscapes kept)
    {
        if (Motions.IsSave(escape.Sequence))
        {
            _unrestoredSave = escape;
            _hasSaved = true;
            return true;
        }
        if (Motions.IsRestore(escape.Sequence))
        {
            _unrestoredSave = null;
            return _hasSaved;
        }
        if (!Motions.LeavesRow(escape.Sequence))
            return true;

        LeaveRow(kept);
        return false;
    }

    public void LeaveRow(KeptEscapes kept)
    {
        if (_unrestoredSave is { } save)
            kept.Add(save);
        _unrestoredSave = null;
        _hasSaved = false;
    }
}
