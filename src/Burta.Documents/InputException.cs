namespace Burta.Documents;

/// <summary>One fault in an input file.</summary>
public sealed class InputError
{
    internal InputError(string file, int line, int column, string message) =>
        (File, Line, Column, Message) = (file, line, column, message);

    /// <summary>The file's name, as it was given.</summary>
    public string File { get; }

    /// <summary>Counted from 1.</summary>
    public int Line { get; }

    /// <summary>Counted from 1.</summary>
    public int Column { get; }

    /// <summary>What is wrong, and how to mend it.</summary>
    public string Message { get; }

    /// <summary>The error as <c>file:line:column: message</c>.</summary>
    public override string ToString() => FormattableString.Invariant($"{File}:{Line}:{Column}: {Message}");
}

/// <summary>An input file cannot be used.</summary>
public sealed class InputException : Exception
{
    internal InputException(IReadOnlyList<InputError> errors)
        : base(string.Join('\n', errors)) => Errors = errors;

    /// <summary>Every fault that was found, in the order of the file.</summary>
    public IReadOnlyList<InputError> Errors { get; }
}
