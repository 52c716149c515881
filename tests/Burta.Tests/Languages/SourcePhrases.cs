using System.Text.RegularExpressions;
using Burta.Documents.Languages;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Burta.Tests.Languages;

/// <summary>A string of the source, with a numbered hole for each part that is computed.</summary>
/// <param name="Text">The string.</param>
/// <param name="File">Where it stands.</param>
/// <param name="Holes">The code of each hole.</param>
/// <param name="IsProse">People read it, so it needs a translation.</param>
internal sealed record SourcePhrase(string Text, string File, string[] Holes, bool IsProse);

/// <summary>Finds the phrases that the program can say.</summary>
internal static partial class SourcePhrases
{
    /// <summary>Their strings are for programs and programmers.</summary>
    private static readonly string[] Silent =
        ["Starters", "Editing", "Languages", "Chromium.cs", "CellFormula.cs", "Guard.cs", "SchemaText.cs", "VtuFile.cs",
            "Sparse"];
    private static readonly string[] Styled = ["Line", "Area", "Box", "Dot", "Member", "Link", "Run", "Lines", "GeneratedRegex",
        "InvalidOperationException", "UnreachableException"];

    public static IReadOnlyList<SourcePhrase> All { get; } = [
        .. from path in Directory.EnumerateFiles(Repository.PathOf("src"), "*.cs", SearchOption.AllDirectories)
        .Order(StringComparer.Ordinal)
           let file = Path.GetRelativePath(Repository.PathOf("src"), path).Replace('\\', '/')
           where !file.Split('/').Intersect(["bin", "obj", .. Silent]).Any()
           from node in CSharpSyntaxTree.ParseText(File.ReadAllText(path)).GetRoot().DescendantNodes().OfType<ExpressionSyntax>()
           where IsString(node) && !(node.Parent is ExpressionSyntax parent && IsString(parent))
           from phrase in Runs(Read(node, file), node)
           select phrase,
    ];

    // In markup, each run of words between tags is a phrase.
    private static IEnumerable<SourcePhrase> Runs(SourcePhrase whole, ExpressionSyntax node) =>
        node.Parent?.Parent?.Parent is { } call && Callee(call) is "Of" && node is not LiteralExpressionSyntax
            && !whole.File.StartsWith("Burta/", StringComparison.Ordinal)
            && !whole.File.Contains("Reading", StringComparison.Ordinal)
            ? TextRuns.In(whole.Text)
            .Select(run => new SourcePhrase(run.Key, whole.File, [.. run.Holes.Select(hole => whole.Holes[hole])], true))
            : [whole];

    private static bool IsString(ExpressionSyntax node) => node.Kind() switch
    {
        SyntaxKind.StringLiteralExpression or SyntaxKind.InterpolatedStringExpression => true,
        SyntaxKind.AddExpression =>
            IsString(((BinaryExpressionSyntax)node).Left) || IsString(((BinaryExpressionSyntax)node).Right),
        _ => false,
    };

    private static SourcePhrase Read(ExpressionSyntax whole, string file)
    {
        List<string> holes = [];
        string Text(SyntaxNode node)
        {
            switch (node)
            {
                case LiteralExpressionSyntax literal:
                    return literal.Token.ValueText;
                case InterpolatedStringTextSyntax text:
                    return text.TextToken.ValueText.Replace("{{", "{", StringComparison.Ordinal)
                        .Replace("}}", "}", StringComparison.Ordinal);
                case InterpolatedStringExpressionSyntax parts:
                    return string.Concat(parts.Contents.Select(Text));
                case BinaryExpressionSyntax sum when IsString(sum):
                    return Text(sum.Left) + Text(sum.Right);
                default:
                    holes.Add(Space().Replace(((node as InterpolationSyntax)?.Expression ?? node).ToString(), " "));
                    return $"{{{holes.Count - 1}}}";
            }
        }

        string phrase = Text(whole).Trim();
        return new(phrase, file, [.. holes], IsProse(whole, phrase, file));
    }

    private static bool IsProse(ExpressionSyntax node, string phrase, string file)
    {
        string? callee = node.Ancestors().Select(Callee).FirstOrDefault(name => name is not null);
        bool isWriter = !file.StartsWith("Burta/", StringComparison.Ordinal)
            && !file.Contains("Reading", StringComparison.Ordinal);
        if ((callee is "Tr" or "Count" && !Code().IsMatch(phrase)
            && node.Parent is ArgumentSyntax or ConditionalExpressionSyntax or SwitchExpressionArmSyntax
            && phrase is not ("" or "{0}" or [_])) || (isWriter && Heading().IsMatch(phrase)))
        {
            return true;
        }

        bool isDrawn = file.Contains("Drawing", StringComparison.Ordinal) || file.Contains("Layers", StringComparison.Ordinal);
        if (phrase.Contains('\n') || Tag().IsMatch(phrase) || (Styled.Contains(callee) && (isDrawn || callee!.Length > 10))
            || Code().IsMatch(phrase))
        {
            return false;
        }

        // A single word is prose where it follows a unit, as a value's meaning does, or a clause, as a quantity does.
        SyntaxNode? before = node.Parent?.Parent?.ChildNodes().TakeWhile(other => other != node.Parent).LastOrDefault();
        SyntaxNode? after = node.Parent?.Parent?.ChildNodes().SkipWhile(other => other != node.Parent).ElementAtOrDefault(1);
        bool isSymbol = after is not null && Introduces().IsMatch(after.ToString());
        return Prose().IsMatch(phrase) || (Lone().IsMatch(phrase) && !isSymbol && before is not null
            && (Introduces().IsMatch(before.ToString()) || callee == "Require"));
    }

    private static string? Callee(SyntaxNode node) => node switch
    {
        InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax member } => member.Name.ToString(),
        InvocationExpressionSyntax call => call.Expression.ToString(),
        ObjectCreationExpressionSyntax creation => creation.Type.ToString(),
        AttributeSyntax attribute => attribute.Name.ToString(),
        _ => null,
    };

    [GeneratedRegex(@"\s+")]
    private static partial Regex Space();

    [GeneratedRegex(@"</?[a-z]+[ >{/]|=""")]
    private static partial Regex Tag();

    [GeneratedRegex(@"^(burta [a-z]+ [-\w{]|([Bb]urta:?|calc) \{|\{[a-z]+: |strong failed$|properties$|--|[\w-]+/[\w{.-]+$|text/|application/)")]
    private static partial Regex Code();

    [GeneratedRegex(@"(^|[ (])[A-Za-z][a-z]+[,;:.]? |\S \(?[A-Za-z]?[a-z]{2,}\b")]
    private static partial Regex Prose();

    [GeneratedRegex(@"^[A-Z][a-z]{2,}( \[[^]]+\])?$")]
    private static partial Regex Heading();

    [GeneratedRegex("^[a-z]{3,}$")]
    private static partial Regex Lone();

    [GeneratedRegex(@"^(Unit\.\w+|unit|""(hull|cwm|fender)/[^""]*"")$")]
    private static partial Regex Introduces();
}
