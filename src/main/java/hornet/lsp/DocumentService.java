package hornet.lsp;

import hornet.base.BadInputException;
import hornet.lsp.index.Occurrence;
import hornet.lsp.index.OutlineItem;
import hornet.lsp.index.Renaming;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the open texts and answers questions about them. The thread that reads messages only stores
 * text: all other work is done beside it, on the version that was current when it was asked for.
 */
final class DocumentService implements TextDocumentService {
  /** After this, a hover shows the declaration without its value. */
  private static final Duration PATIENCE_FOR_VALUES = Duration.ofSeconds(3);

  private final Map<String, TextDocument> documents = new ConcurrentHashMap<>();
  private final ExecutorService threads;
  private final DiagnosticsPublisher diagnostics;

  DocumentService(ExecutorService threads, DiagnosticsPublisher diagnostics) {
    this.threads = threads;
    this.diagnostics = diagnostics;
  }

  @Override
  public void didOpen(DidOpenTextDocumentParams params) {
    TextDocumentItem item = params.getTextDocument();
    store(new TextDocument(item.getUri(), item.getVersion(), item.getText()));
  }

  @Override
  public void didChange(DidChangeTextDocumentParams params) {
    TextDocument document = document(params.getTextDocument());
    for (TextDocumentContentChangeEvent change : params.getContentChanges()) {
      document =
          document.changed(
              params.getTextDocument().getVersion(), change.getRange(), change.getText());
    }
    store(document);
  }

  /** A file that it imports may have changed as well. */
  @Override
  public void didSave(DidSaveTextDocumentParams params) {
    Optional.ofNullable(documents.get(params.getTextDocument().getUri()))
        .ifPresent(diagnostics::update);
  }

  @Override
  public void didClose(DidCloseTextDocumentParams params) {
    documents.remove(params.getTextDocument().getUri());
    diagnostics.clear(params.getTextDocument().getUri());
  }

  @Override
  public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>>
      definition(DefinitionParams params) {
    return atName(
            params,
            (document, name) ->
                document
                    .index()
                    .declarationOf(name.symbol())
                    .map(found -> location(document, found)))
        .thenApply(found -> Either.forLeft(found.stream().toList()));
  }

  @Override
  public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
    boolean withDeclaration =
        params.getContext() == null || params.getContext().isIncludeDeclaration();
    return atName(
            params,
            (document, name) -> {
              Optional<Occurrence> declaration = document.index().declarationOf(name.symbol());
              return Optional.of(
                  document.index().occurrencesOf(name.symbol()).stream()
                      .filter(found -> withDeclaration || !declaration.equals(Optional.of(found)))
                      .map(found -> location(document, found))
                      .toList());
            })
        .thenApply(found -> found.orElse(List.of()));
  }

  @Override
  public CompletableFuture<@Nullable Hover> hover(HoverParams params) {
    return atName(
            params,
            (document, name) -> {
              HoverText text = new HoverText(document, name.symbol());
              return valueInTime(text)
                  .or(text::declaration)
                  .map(
                      markdown ->
                          new Hover(
                              new MarkupContent(MarkupKind.MARKDOWN, markdown),
                              document.range(name.span())));
            })
        .thenApply(hover -> hover.orElse(null));
  }

  @Override
  public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(
      CompletionParams params) {
    return on(
        params.getTextDocument(),
        document ->
            Either.forLeft(
                new Completions(document, document.offset(params.getPosition())).items()));
  }

  @Override
  public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
      DocumentSymbolParams params) {
    return on(
        params.getTextDocument(),
        document ->
            document.index().outline().stream()
                .map(
                    item ->
                        Either.<SymbolInformation, DocumentSymbol>forRight(symbol(document, item)))
                .toList());
  }

  @Override
  public CompletableFuture<
          @Nullable Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>>
      prepareRename(PrepareRenameParams params) {
    return atName(
            params,
            (document, name) ->
                Optional.of(
                    new PrepareRenameResult(
                        document.range(name.span()),
                        new Renaming(document.index(), name.symbol()).oldName())))
        .thenApply(
            found ->
                found
                    .map(
                        Either3
                            ::<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>forSecond)
                    .orElse(null));
  }

  @Override
  public CompletableFuture<@Nullable WorkspaceEdit> rename(RenameParams params) {
    return atName(
            params,
            (document, name) ->
                Optional.of(
                    new Renaming(document.index(), name.symbol())
                        .to(params.getNewName()).stream()
                            .map(
                                change ->
                                    new TextEdit(document.range(change.span()), change.text()))
                            .toList()))
        .thenApply(
            found ->
                found
                    .map(
                        edits ->
                            new WorkspaceEdit(Map.of(params.getTextDocument().getUri(), edits)))
                    .orElse(null));
  }

  private void store(TextDocument document) {
    documents.put(document.uri(), document);
    diagnostics.update(document);
  }

  /** One that is not open is empty. */
  private TextDocument document(TextDocumentIdentifier identifier) {
    return documents.getOrDefault(
        identifier.getUri(), new TextDocument(identifier.getUri(), 0, ""));
  }

  private <T> CompletableFuture<T> on(
      TextDocumentIdentifier identifier, Function<TextDocument, T> question) {
    TextDocument document = document(identifier);
    return CompletableFuture.supplyAsync(
        () -> {
          try {
            return question.apply(document);
          } catch (BadInputException e) {
            throw new ResponseErrorException(
                new ResponseError(
                    ResponseErrorCode.RequestFailed, e.diagnostics().get(0).message(), null));
          }
        },
        threads);
  }

  private <T> CompletableFuture<Optional<T>> atName(
      TextDocumentPositionParams where,
      BiFunction<TextDocument, Occurrence, Optional<T>> question) {
    return on(
        where.getTextDocument(),
        document ->
            document
                .index()
                .at(document.offset(where.getPosition()))
                .flatMap(name -> question.apply(document, name)));
  }

  private Optional<String> valueInTime(HoverText text) {
    Future<Optional<String>> value = threads.submit(text::value);
    try {
      return value.get(PATIENCE_FOR_VALUES.toMillis(), TimeUnit.MILLISECONDS);
    } catch (InterruptedException | ExecutionException | TimeoutException e) {
      value.cancel(true);
      return Optional.empty();
    }
  }

  private static Location location(TextDocument document, Occurrence occurrence) {
    return new Location(document.uri(), document.range(occurrence.span()));
  }

  private static DocumentSymbol symbol(TextDocument document, OutlineItem item) {
    SymbolKind kind =
        switch (item.keyword()) {
          case "const" -> SymbolKind.Constant;
          case "def" -> SymbolKind.Function;
          case "kind" -> SymbolKind.Class;
          case "net" -> SymbolKind.Struct;
          case "place" -> SymbolKind.Field;
          case "for" -> SymbolKind.Array;
          case "label" -> SymbolKind.Boolean;
          case "reward" -> SymbolKind.Number;
          case "property" -> SymbolKind.Property;
          default -> SymbolKind.Event;
        };
    return new DocumentSymbol(
        item.head().in(document.text()),
        kind,
        document.range(item.whole()),
        document.range(item.head()),
        item.keyword(),
        item.children().stream().map(child -> symbol(document, child)).toList());
  }
}
